import { describe, expect, test } from 'vitest';
import { addStyles, click, press, search } from './support/act.js';
import { isChromium, openScenario } from './support/browser.js';
import { backgroundOf, distance } from './support/contrast.js';
import { emulateMedia } from './support/devtools.js';
import { boxOf, CLEAR, colourAt, coloursIn, INPUT, isOpen, isReachable, LIST } from './support/look.js';
import { POPUP, row, sideOf, styleOf, takeLog } from './support/look.js';

test("the input and the list follow the page's color-scheme", async () => {
  const page = await openScenario('basic', 'Page');
  await search(page, 'to');
  for (const part of [INPUT, row(1)]) expect(await backgroundOf(page, part)).toEqual([255, 255, 255]);
  await addStyles(page, 'html { color-scheme: dark }');
  for (const part of [INPUT, row(1)]) {
    expect(Math.max(...(await backgroundOf(page, part)))).toBeLessThan(50);
    expect(parseInt((await styleOf(page, part, 'color')).slice('rgb('.length))).toBeGreaterThan(200);
  }
});

test('in right-to-left text, rows start at the right and a wide list grows to the left', async () => {
  const page = await openScenario('basic', 'Page', { dir: 'rtl', suggestions: ['תל אביב', 'תל מונד'] });
  await addStyles(page, `main { margin-left: 300px } ${POPUP} { width: 400px }`);
  await search(page, 'תל');
  const [input, popup] = [await boxOf(page, INPUT), await boxOf(page, POPUP)];
  expect(popup.right).toBeCloseTo(input.right, 0);
  expect(popup.right - (await boxOf(page, 'mark')).right).toBeLessThan(20);
});

test('on a 320 px screen, a long name wraps and nothing scrolls sideways', async () => {
  const suggestions = ['Llanfairpwllgwyngyllgogerychwyrndrobwllllantysiliogogogoch'];
  const page = await openScenario('basic', 'Basic', { suggestions }, { width: 320, height: 480 });
  await search(page, 'll');
  expect(await sideOf(page)).toBe('below');
  for (const box of ['html', LIST]) {
    expect(await page.$eval(box, ({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
  }
});

describe('with no stylesheet', () => {
  async function searchUnstyled(query, props) {
    const page = await openScenario('basic', 'Page', props, { width: 900, height: 400 });
    await page.$$eval('style, link[rel=stylesheet]', (sheets) => sheets.forEach((sheet) => sheet.remove()));
    await search(page, query);
    return page;
  }

  test('the list is placed, a long one scrolls, and a row can be clicked', async () => {
    const page = await searchUnstyled('s', { isLong: true });
    const [input, popup] = [await boxOf(page, INPUT), await boxOf(page, POPUP)];
    expect(popup.left).toBeCloseTo(input.left, 0);
    expect(popup.top - input.bottom).toBeCloseTo(6, 0);
    expect(popup.bottom).toBeLessThanOrEqual(400);
    await press(page, 'ArrowUp');
    await click(page, row(40));
    expect(await takeLog(page)).toEqual(['choose Stop 49 by click']);
    expect(await isOpen(page)).toBe(false);
  });

  test('the highlight can be seen', async () => {
    const page = await searchUnstyled('to');
    const box = await boxOf(page, POPUP);
    const before = await coloursIn(page, box);
    await press(page, 'ArrowDown');
    expect(await coloursIn(page, box)).not.toEqual(before);
  });
});

describe.runIf(isChromium)("the user's preferences", () => {
  test('in forced colours, the highlight, the focus and the clear button show', async () => {
    const page = await openScenario('basic', 'Page');
    await emulateMedia(page, 'forced-colors', 'active');
    const { left, top } = await boxOf(page, INPUT);
    const unfocused = await colourAt(page, left + 50, top - 1);
    await search(page, 'to');
    await press(page, 'ArrowDown');
    expect(distance(await backgroundOf(page, row(1)), await backgroundOf(page, row(2)))).toBeGreaterThan(100);
    expect(distance(await colourAt(page, left + 50, top - 1), unfocused)).toBeGreaterThan(100);
    expect((await coloursIn(page, await boxOf(page, CLEAR))).length).toBeGreaterThan(1);
  });

  test('in forced colours, a dim overlay leaves the rows readable', async () => {
    const page = await openScenario('basic', 'Page', { overlay: 'dim' });
    await emulateMedia(page, 'forced-colors', 'active');
    await search(page, 'to');
    expect(await isReachable(page, row(1))).toBe(true);
    expect(await backgroundOf(page, row(1))).toEqual([255, 255, 255]);
  });

  test('with reduced motion, neither the popup nor its loading line is animated', async () => {
    const page = await openScenario('appearance', 'Loading');
    const animations = async () => [
      await styleOf(page, POPUP, 'animationName'),
      await styleOf(page, POPUP, 'animationName', '::before'),
    ];
    await page.waitForSelector('[data-loading]');
    expect(await animations()).not.toContain('none');
    await emulateMedia(page, 'prefers-reduced-motion', 'reduce');
    expect(await animations()).toEqual(['none', 'none']);
  });
});
