import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { exampleOn, openExample, openLoadedDemo } from './support.js';

test('“torotno”, ↓ and Enter give Toronto from all the cities, and the keys are timed', async () => {
  const cities = await openExample('cities');
  await cities.search('torotno', 'Toronto Canada');
  await cities.press('ArrowDown', 'Enter');
  expect(await cities.value()).toBe('Toronto');
  expect(await cities.rows()).toEqual([]);

  const time = expect.stringMatching(/\d ms$/);
  await expect.poll(() => cities.texts('dd')).toEqual(['123,891', time, time]);
});

test('a city’s country finds it too, typed whole or begun', async () => {
  const cities = await openExample('cities');
  const firsts = {
    london: 'London United Kingdom',
    'london canada': 'London Canada',
    'torotno can': 'Toronto Canada',
    'paris usa': 'Paris United States',
  };
  for (const [query, first] of Object.entries(firsts)) {
    await cities.search(query, first);
    await cities.click('.suggestible-input-clear');
  }
});

test('the classic order wants the letters in order, and forgives no typo', async () => {
  const cities = await openExample('cities');
  await cities.set('Order', 'classic');
  await cities.search('vancuver', 'Vancouver Canada');
  await cities.page.keyboard.type('x');
  await expect.poll(() => cities.texts('.suggestible-input-empty')).toEqual(['No city matches.']);
});

test('each listing is the text of the file that it names', async () => {
  const page = await openLoadedDemo();
  const listings = await page.$$eval('.code-bar [aria-pressed]', async (tabs) => {
    const shown = [];
    for (const tab of tabs) {
      tab.click();
      await new Promise((resolve) => setTimeout(resolve));
      const listing = tab.closest('.code').querySelector('pre');
      shown.push([listing.getAttribute('aria-label'), listing.textContent]);
    }
    return shown;
  });
  expect(listings.length).toBeGreaterThan(20);
  for (const [path, text] of listings) expect(text).toBe(readFileSync(`demo/${path}`, 'utf8'));
});

test('the colour scheme switch reaches the component', async () => {
  const basic = await openExample('basic');
  await basic.page.click('header [value=dark]');
  expect(await basic.style('[role=combobox]', 'backgroundColor')).toBe('rgb(24, 24, 27)');
  await basic.page.click('header [value=light]');
  expect(await basic.style('[role=combobox]', 'backgroundColor')).toBe('rgb(255, 255, 255)');
});

test('the playground starts at the default look, and the CSS that it prints gives its look', async () => {
  const theme = await openExample('theme', 'basic');
  const lookOf = (selector) =>
    theme.page.$eval(`${selector} [role=combobox]`, (input) => {
      const { borderRadius, borderColor, backgroundColor, color, minHeight, padding } =
        getComputedStyle(input);
      return { borderRadius, borderColor, backgroundColor, color, minHeight, padding };
    });
  await theme.page.click('header [value=light]');
  await expect.poll(() => lookOf('#basic')).toEqual(await lookOf('#theme'));

  await theme.page.focus('#theme [data-switch=radius] input');
  await theme.press('End');
  expect(await lookOf('#theme')).toMatchObject({ borderRadius: '24px' });
  await theme.page.addStyleTag({ content: (await theme.texts('pre'))[0] });
  expect(await lookOf('#basic')).toEqual(await lookOf('#theme'));
});

test('at 320 px nothing sticks out of the page, an open list included', async () => {
  const page = await openLoadedDemo({ width: 320, height: 640 });
  await exampleOn(page, 'custom').search('yyz', 'YYZ Pearson Toronto');
  const stickingOut = await page.$$eval('header *, .card, .bench *, .hero-demo *', (elements) =>
    elements
      .filter((element) => !element.matches('.suggestible-input-bg'))
      .filter((element) => element.getBoundingClientRect().right > document.documentElement.clientWidth)
      .map((element) => element.outerHTML.slice(0, 80)),
  );
  expect(stickingOut).toEqual([]);
});
