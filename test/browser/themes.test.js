import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { addStyles, press, search } from './support/act.js';
import { openScenario } from './support/browser.js';
import { backgroundOf, contrastIn, luminance, textContrast } from './support/contrast.js';
import { boxOf, INPUT, POPUP, row, styleOf } from './support/look.js';

const DARK_PAGE = 'body { background: oklch(0.15 0 0); color: oklch(0.98 0 0) }';

async function searchIn(css, props) {
  const page = await openScenario('basic', 'Page', {
    className: 'own',
    classNames: { popup: 'list' },
    ...props,
  });
  await addStyles(page, `#beneath { display: none } ${css}`);
  await search(page, 'to');
  return page;
}

const isDark = async (page, selector) => luminance(await backgroundOf(page, selector)) < 0.1;

describe('on a page that is dark with no color-scheme', () => {
  test('the field and the list are dark', async () => {
    const page = await searchIn(DARK_PAGE);
    expect([await isDark(page, INPUT), await isDark(page, row(1))]).toEqual([true, true]);
  });

  test.each([
    ['a transparent field', '.own { background: transparent }'],
    ["the page's text colour", '.own, .list { color: inherit }'],
    ['a white field', '.own { background: #fff }'],
    ['a white list', '.list { background: #fff }'],
    ['a white background by its variable', 'main { --suggestible-background: #fff }'],
    ['a colour for every element', '* { color: #eee }'],
  ])('the text can be read with %s', async (_, css) => {
    const page = await searchIn(DARK_PAGE + css);
    for (const part of [INPUT, row(1)]) expect(await textContrast(page, part), part).toBeGreaterThan(4.5);
  });

  test('color-scheme: light keeps the field light', async () => {
    const page = await searchIn(`${DARK_PAGE} main { color-scheme: light }`);
    expect(await isDark(page, INPUT)).toBe(false);
  });

  test('a field that nobody touches follows the class on and off, even with transitions disabled', async () => {
    const page = await openScenario('basic', 'Page');
    await addStyles(page, `.night ${DARK_PAGE} * { transition: none !important }`);
    for (const isNight of [true, false]) {
      await page.$eval('html', (html, isNight) => html.classList.toggle('night', isNight), isNight);
      await expect.poll(() => isDark(page, INPUT)).toBe(isNight);
    }
  });
});

test('a page that declares its color-scheme takes the field with it, in the same frame', async () => {
  const page = await searchIn('html { color-scheme: dark }');
  const [before, after] = await page.$eval(INPUT, (input) => {
    const before = getComputedStyle(input).backgroundColor;
    document.documentElement.style.colorScheme = 'light';
    return [before, getComputedStyle(input).backgroundColor];
  });
  expect([before, after]).toEqual(['rgb(24, 24, 27)', 'rgb(255, 255, 255)']);
});

test('a browser with no light-dark() gets a plain light theme', async () => {
  const page = await openScenario('basic', 'Page');
  const css = readFileSync('styles/suggestible-input.css', 'utf8');
  await page.$$eval('style, link[rel=stylesheet]', (sheets) => sheets.forEach((sheet) => sheet.remove()));
  await addStyles(
    page,
    `${css.replace(/light-dark\(|color-mix\(/g, 'unknown(')} #beneath { background: red }`,
  );
  await search(page, 'to');
  await press(page, 'ArrowDown');
  expect(await backgroundOf(page, row(2))).toEqual([255, 255, 255]);
  expect(await backgroundOf(page, row(1))).not.toEqual([255, 255, 255]);
  expect(await textContrast(page, row(2))).toBeGreaterThan(4.5);
});

test.each([
  ['light', '', {}],
  ['dark', 'html { color-scheme: dark }', {}],
  ['light and bare', '', { bare: true }],
  ['dark and bare', `${DARK_PAGE} input { background: none; color: inherit }`, { bare: true }],
])('when %s, our edges and the mark of the highlight have a contrast of 3', async (_, css, props) => {
  const page = await searchIn(css, props);
  const startOf = async (selector, from, width) => {
    const { left, top, height } = await boxOf(page, selector);
    return contrastIn(page, { x: left + from, y: top + height / 2, width, height: 1 });
  };
  expect(await startOf(POPUP, 0, 3)).toBeGreaterThanOrEqual(3);
  expect(await startOf(row(1), -1, 4)).toBe(1);
  await press(page, 'ArrowDown');
  expect(await startOf(row(1), -1, 4)).toBeGreaterThanOrEqual(3);
  await press(page, 'Tab');
  if (!props.bare) expect(await startOf(INPUT, -2, 5)).toBeGreaterThanOrEqual(3);
});

test('in a browser with no :user-invalid, aria-invalid still marks tags', async () => {
  const page = await openScenario('tags', 'Tags', { 'aria-invalid': true });
  const css = readFileSync('styles/suggestible-input.css', 'utf8');
  await page.$$eval('style, link[rel=stylesheet]', (sheets) => sheets.forEach((sheet) => sheet.remove()));
  await addStyles(page, css.replaceAll(':user-invalid', ':unknown'));
  await expect
    .poll(() => styleOf(page, '.suggestible-input-tags', 'borderTopColor'))
    .toBe('rgb(200, 30, 30)');
});

test('rows that answer an older query are dimmed', async () => {
  const page = await searchIn('', { loading: true });
  await expect.poll(() => styleOf(page, row(1), 'opacity')).toBe('0.6');
});
