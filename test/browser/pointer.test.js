import { expect, test } from 'vitest';
import { click, moveTo, press, search } from './support/act.js';
import { isChromium, isWebKit, openScenario } from './support/browser.js';
import { boxOf, centreOf, hasFocus, highlightOf, INPUT, isOpen, isReachable, LIST } from './support/look.js';
import { painted, row, scrollOf, takeLog, textOf } from './support/look.js';

test('a row is chosen by a whole left click: not by a press, nor one let go elsewhere', async () => {
  const page = await openScenario('basic', 'Page');
  await search(page, 'to');
  await moveTo(page, ...(await centreOf(page, row(1))));
  await page.mouse.down();
  expect(await textOf(page)).toBe('to');
  await moveTo(page, 600, 600);
  await page.mouse.up();
  expect(await takeLog(page)).toEqual([]);

  await click(page, row(1));
  expect(await takeLog(page)).toEqual(['choose Tokyo by click']);
});

// WebKit's driver releases the left button in place of the middle one, which makes a left click anywhere.
test.skipIf(isWebKit)(
  'the middle button on a row neither chooses nor pastes the last selection',
  async () => {
    const page = await openScenario('basic', 'Page');
    await search(page, 'van');
    await press(page, 'Control+a', 't', 'o');
    await click(page, row(1), { button: 'middle' });
    expect([await textOf(page), await takeLog(page)]).toEqual(['to', []]);
  },
);

test('pressing the header, a title, a disabled row or the footer keeps the list and the focus', async () => {
  const page = await openScenario('pointer', 'Furnished');
  await search(page, 's');
  for (const part of ['.suggestible-input-header', '.suggestible-input-section-title', row(2)]) {
    await click(page, part);
  }
  await click(page, '.suggestible-input-footer button');
  expect(await takeLog(page)).toEqual(['more']);
  expect(await isOpen(page)).toBe(true);
  expect(await hasFocus(page)).toBe(true);
});

test('dragging the scrollbar scrolls the list and keeps it open', async () => {
  const page = await openScenario('basic', 'Page', { isLong: true });
  await search(page, 's');
  const { right, top } = await boxOf(page, LIST);
  await moveTo(page, right - 3, top + 40);
  await page.mouse.down();
  await page.mouse.move(right + 60, top + 200, { steps: 4 });
  await page.mouse.up();
  await expect.poll(() => scrollOf(page, LIST)).toBeGreaterThan(100);
  expect(await hasFocus(page)).toBe(true);
  expect(await takeLog(page)).toEqual([]);
});

test.each([
  ['dragging the thumb', 60, 90],
  ['pressing the track', 500, 500],
])("%s of the page's scrollbar keeps the list open", async (_, from, to) => {
  const page = await openScenario('basic', 'Page', { top: 640 });
  await search(page, 'to');
  await moveTo(page, 896, from);
  await page.mouse.down();
  await page.mouse.move(896, to, { steps: 3 });
  await page.mouse.up();
  await expect.poll(() => scrollOf(page, 'html')).toBeGreaterThan(50);
  await painted(page);
  expect(await isOpen(page)).toBe(true);
});

test.each([
  ['keeps the focus in the input', (button) => (button.onmousedown = (event) => event.preventDefault())],
  ['is disabled', (button) => (button.disabled = true)],
])('a click on a button that %s closes the list', async (_, change) => {
  const page = await openScenario('basic', 'Page');
  await page.$eval('#beside', change);
  await search(page, 'to');
  await moveTo(page, ...(await centreOf(page, '#beside')));
  await page.mouse.down();
  await page.mouse.up();
  await expect.poll(() => isOpen(page)).toBe(false);
});

test('selecting the text with a drag that ends outside keeps the list open', async () => {
  const page = await openScenario('basic', 'Page');
  await search(page, 'to');
  await moveTo(page, ...(await centreOf(page, INPUT)));
  await page.mouse.down();
  await moveTo(page, 2, 10);
  await page.mouse.up();
  await painted(page);
  expect(await isOpen(page)).toBe(true);
});

test('a pointer that rests where the list opens or scrolls highlights nothing until it moves', async () => {
  const page = await openScenario('basic', 'Page', { isLong: true });
  await moveTo(page, 100, 180);
  await search(page, 's');
  // Under WebKit's driver, `:hover` on any page changes only when the pointer moves.
  if (!isWebKit) await expect.poll(() => page.$$('[role=option]:hover')).toHaveLength(1);
  expect(await highlightOf(page)).toBeNull();

  await moveTo(page, 101, 180);
  expect(await highlightOf(page)).toBe('Stop 12');

  await press(page, 'PageDown', 'PageDown', 'PageDown');
  if (!isWebKit) await expect.poll(() => page.$$(`${row(3)}:hover`)).toHaveLength(0);
  expect(await highlightOf(page)).toBe('Stop 27');
});

test('a row that was pointed at is let go with the pointer, so Enter does not choose it', async () => {
  const page = await openScenario('basic', 'Page');
  await search(page, 'to');
  await moveTo(page, ...(await centreOf(page, row(2))));
  expect(await highlightOf(page)).toBe('Torino');
  await moveTo(page, 600, 600);
  await press(page, 'Enter');
  expect(await textOf(page)).toBe('to');
});

test('a wheel reaches the last row of a flipped list, while each hover renders the parent', async () => {
  const page = await openScenario('pointer', 'Watching', { top: 300 }, { width: 900, height: 450 });
  await search(page, 's');
  await moveTo(page, 100, 150);
  await page.mouse.wheel({ deltaY: 2000 });
  await expect.poll(() => isReachable(page, row(40))).toBe(true);
  for (const position of [38, 39, 40]) await moveTo(page, ...(await centreOf(page, row(position))));
  // A wheel sent through Firefox's remote protocol ignores `overscroll-behavior`, on any element.
  if (isChromium) await page.mouse.wheel({ deltaY: 200 });
  await click(page, row(40));
  expect(await takeLog(page)).toEqual(['choose Stop 49 by click']);
  expect(await scrollOf(page, 'html')).toBe(0);
});

test.each([
  ['an ancestor that prevents presses', 'InDraggable'],
  ['an ancestor that prevents clicks', 'InCard'],
  ['a popover that closes on a press outside it', 'InPopover'],
])('a click chooses a row inside %s', async (_, name) => {
  const page = await openScenario('pointer', name);
  await search(page, 's');
  await click(page, row(1));
  expect(await takeLog(page)).toEqual(['choose Stop 10 by click']);
});
