import { expect, test } from 'vitest';
import { click, press, search } from './support/act.js';
import { newPage, openScenario, rowsOf } from './support/browser.js';
import { hasFocus, INPUT, isOpen, painted, row, takeLog, textOf } from './support/look.js';

/** Headless Firefox now and then sends no `blur` when another tab comes to the front. */
const SWITCHING_TABS = { retry: 2 };

/** Goes to another tab and comes back, and checks that the input heard of both. */
async function leaveAndReturn(page) {
  await page.$eval(INPUT, (input) => {
    for (const type of ['blur', 'focus']) input.addEventListener(type, () => (window.heard = type));
  });
  await (await newPage()).bringToFront();
  await expect.poll(() => page.evaluate(() => window.heard)).toBe('blur');
  await page.bringToFront();
  await expect.poll(() => page.evaluate(() => window.heard)).toBe('focus');
  await painted(page);
}

test('coming back to the window does not reopen a list that opens on focus', SWITCHING_TABS, async () => {
  const page = await openScenario('basic', 'Page', { minQueryLength: 0 });
  await click(page, INPUT);
  await press(page, 'Escape');
  await leaveAndReturn(page);
  expect(await hasFocus(page)).toBe(true);
  expect(await isOpen(page)).toBe(false);

  await press(page, 'Tab', 'Shift+Tab');
  expect(await isOpen(page)).toBe(true);
});

test('leaving the window neither chooses a row nor undoes the text', SWITCHING_TABS, async () => {
  const page = await openScenario('basic', 'Page', { chooseOnBlur: true, requireChoice: true });
  await search(page, 'to');
  await press(page, 'ArrowDown');
  await leaveAndReturn(page);
  expect(await textOf(page)).toBe('to');
  expect(await takeLog(page)).toEqual([]);
});

test('two tabs share their recent searches, and neither overwrites the other', async () => {
  const first = await openScenario('recent', 'Remembering');
  await first.evaluate(() => localStorage.clear());
  await search(first, 'osl');
  await click(first, row(1));

  const second = await openScenario('recent', 'Remembering');
  await search(second, 'vanc');
  await click(second, row(1));
  await expect.poll(() => rowsOf(first)).toEqual(['Vancouver', 'Oslo']);

  await first.bringToFront();
  await click(first, `${row(2)} .suggestible-input-remove`);
  await expect.poll(() => rowsOf(second)).toEqual(['Vancouver']);
  expect(await textOf(first)).toBe('');
});
