import { expect, test } from 'vitest';
import { expectAxeClean, openField, update } from './sources/support.js';
import { click, press, search } from './support/act.js';
import { isWebKit, takeProblems } from './support/browser.js';
import { boxOf, hasFocus, isOpen, row, ROW, styleOf, takeLog, textOf } from './support/look.js';

async function listingLinks(props) {
  const page = await openField(props, 'Links');
  await search(page, 'os');
  return page;
}

const CHOICES = {
  click: (page, position) => click(page, row(position)),
  enter: (page, position) => press(page, ...Array(position).fill('ArrowDown'), 'Enter'),
};

const hashOf = (page) => page.evaluate(() => location.hash);
const anchorsOn = (page) => page.$$eval(ROW, (rows) => rows.map((row) => row.matches('a[href]') && row.hash));

test('a row with an address is a real anchor that looks like any row and is no tab stop', async () => {
  const page = await listingLinks();
  expect(await anchorsOn(page)).toEqual(['#oslo', '', false]);
  const lookOf = async (position) => {
    const { width, height } = await boxOf(page, row(position));
    const styles = ['color', 'textDecorationLine'].map((name) => styleOf(page, row(position), name));
    return [width, height, ...(await Promise.all(styles))];
  };
  expect(await lookOf(1)).toEqual(await lookOf(3));
  await press(page, 'ArrowDown');
  await expectAxeClean(page);

  await update(page, { inline: true });
  await search(page, '');
  await press(page, 'Tab');
  expect(await hasFocus(page, '#after')).toBe(true);
});

test.each(Object.keys(CHOICES))('a choice by %s calls onChoose once and follows the link', async (method) => {
  const page = await listingLinks();
  await CHOICES[method](page, 1);
  expect(await takeLog(page)).toEqual([`choose Oslo by ${method}`]);
  await expect.poll(() => hashOf(page)).toBe('#oslo');

  await press(page, 'Escape');
  await page.$eval('[role=combobox]', (input) => input.select());
  await search(page, 'os');
  // The page is gone before a frame can be awaited.
  await CHOICES[method](page, 2).catch(() => {});
  await expect.poll(() => page.$eval('h1', (heading) => heading.textContent)).toBe('Arrived');
});

test.each([{ bare: true }, { clearOnSelect: true, blurOnSelect: true }])(
  'a click is followed with %j',
  async (props) => {
    const page = await listingLinks(props);
    await click(page, row(1));
    await expect.poll(() => hashOf(page)).toBe('#oslo');
  },
);

test.each(Object.keys(CHOICES))('preventDefault in onChoose leaves a %s to a router', async (method) => {
  const page = await listingLinks({ hasRouter: true });
  await CHOICES[method](page, 1);
  expect(await takeLog(page)).toEqual([`choose Oslo by ${method}`]);
  expect([await hashOf(page), await textOf(page), await isOpen(page)]).toEqual(['', 'Oslo', false]);
});

// WebKit's driver does not list tabs that a page has opened.
test.skipIf(isWebKit).each([
  ['the middle button', (page) => click(page, row(1), { button: 'middle' })],
  [
    'Ctrl and a click',
    async (page) => {
      await page.keyboard.down('Control');
      await click(page, row(1));
      await page.keyboard.up('Control');
    },
  ],
  ['Ctrl+Enter', (page) => press(page, 'ArrowDown', 'Control+Enter')],
])('%s opens a tab and leaves the field alone', async (_, openTab) => {
  const page = await listingLinks();
  await openTab(page);
  const findTab = async () => (await page.browser().pages()).find((tab) => tab.url().endsWith('#oslo'));
  await expect.poll(findTab).toBeDefined();
  expect([await hashOf(page), await textOf(page), await takeLog(page)]).toEqual(['', 'os', []]);
  await (await findTab()).close();
});

// WebKit's driver has no right button.
test.skipIf(isWebKit)(
  'the context menu, from which an address is copied, is left to the browser',
  async () => {
    const page = await listingLinks();
    await page.evaluate(() =>
      addEventListener('contextmenu', (event) => {
        window.log.push(`menu for ${event.target.closest('a').hash}, prevented: ${event.defaultPrevented}`);
        // A native menu would outlive the test.
        event.preventDefault();
      }),
    );
    await click(page, row(1), { button: 'right' });
    expect(await takeLog(page)).toEqual(['menu for #oslo, prevented: false']);
    expect(await isOpen(page)).toBe(true);
  },
);

test('an address that would run script is dropped with a warning, and its row can still be chosen', async () => {
  const hrefs = [
    'javascript:log.push(1)',
    ' JaVa\tScRiPt:log.push(1)',
    '\u0001javascript:log.push(1)',
    'DATA:text/html,hello',
  ];
  const page = await listingLinks({ suggestions: hrefs.map((href, at) => ({ name: `Oslo ${at}`, href })) });
  expect(await anchorsOn(page)).toEqual(hrefs.map(() => false));
  await CHOICES.enter(page, 2);
  expect(await takeLog(page)).toEqual(['choose Oslo 1 by enter']);
  const warnings = takeProblems();
  expect(warnings).not.toEqual([]);
  expect(warnings.filter((warning) => !warning.includes('getHref'))).toEqual([]);
});
