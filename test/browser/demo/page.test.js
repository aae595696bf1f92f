import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openDemo } from '../support/browser.js';
import { exampleOn, openExample, openLoadedDemo, WIDE } from './support.js';

test('the cities are found by a misspelt name or their country, in either order, and keys are timed', async () => {
  const cities = await openExample('cities');
  await cities.search('torotno', 'Toronto Canada');
  await cities.press('ArrowDown', 'Enter');
  expect(await cities.value()).toBe('Toronto');
  expect(await cities.rows()).toEqual([]);

  const time = expect.stringMatching(/\d ms$/);
  await expect.poll(() => cities.texts('dd')).toEqual(['123,891', time, time]);

  const firsts = {
    london: 'London United Kingdom',
    'london canada': 'London Canada',
    'torotno can': 'Toronto Canada',
    'paris usa': 'Paris United States',
  };
  for (const [query, first] of Object.entries(firsts)) {
    await cities.clear();
    await cities.search(query, first);
  }
  await cities.clear();

  // The classic order wants the letters in order, and forgives no typo.
  await cities.set('Order', 'classic');
  await cities.search('vancuver', 'Vancouver Canada');
  await cities.page.keyboard.type('x');
  await expect.poll(() => cities.texts('.suggestible-input-empty')).toEqual(['No city matches.']);
});

test('each listing is the text of the file that it names', async () => {
  const page = await openDemo(WIDE);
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
  const basic = await openExample('input');
  await basic.page.click('header [value=dark]');
  expect(await basic.style('[role=combobox]', 'backgroundColor')).toBe('rgb(24, 24, 27)');
  await basic.page.click('header [value=light]');
  expect(await basic.style('[role=combobox]', 'backgroundColor')).toBe('rgb(255, 255, 255)');
});

test('the playground starts at the default look, and the CSS that it prints gives its look', async () => {
  const theme = await openExample('theme', 'input');
  const lookOf = (selector) =>
    theme.page.$eval(`${selector} [role=combobox]`, (input) => {
      const { borderRadius, borderColor, backgroundColor, color, minHeight, padding } =
        getComputedStyle(input);
      const muted = getComputedStyle(input, '::placeholder').color;
      return { borderRadius, borderColor, backgroundColor, color, minHeight, padding, muted };
    });
  await theme.page.click('header [value=light]');
  await expect.poll(() => lookOf('#input')).toEqual(await lookOf('#theme'));

  await theme.page.focus('#theme [data-switch=radius] input');
  await theme.press('End');
  // No key reaches the browser's colour picker, so this does what the picker would.
  await theme.page.$eval('[aria-label="muted, light"]', (input) => {
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, '#aa0000');
    input.dispatchEvent(new Event('input', { bubbles: true }));
  });
  expect(await lookOf('#theme')).toMatchObject({ borderRadius: '24px', muted: 'rgb(170, 0, 0)' });
  await theme.page.addStyleTag({ content: (await theme.texts('pre'))[0] });
  expect(await lookOf('#input')).toEqual(await lookOf('#theme'));
});

test('the playground’s previews have titles, and each column of colours is under its own', async () => {
  const theme = await openExample('theme');
  expect(await theme.texts('.previews h3')).toEqual(['Light', 'Dark']);
  expect(await theme.texts('.column-titles span')).toEqual(['light', 'dark']);
  const middles = (selector) =>
    theme.page.$$eval(selector, (all) =>
      all.map((one) => one.getBoundingClientRect()).map(({ x, width }) => Math.round(x + width / 2)),
    );
  expect(await middles('.column-titles span')).toEqual(await middles('[aria-label^="accent, "]'));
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
