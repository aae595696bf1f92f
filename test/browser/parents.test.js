import { expect, test } from 'vitest';
import { click, press, search, type } from './support/act.js';
import { openScenario, rowsOf } from './support/browser.js';
import { caretOf, CLEAR, highlightOf, INPUT, row, takeLog, textOf } from './support/look.js';

/** Edits in the middle of the text, and returns the text and caret after each key. */
async function editMiddle(page, selector) {
  await type(page, '', selector);
  await press(page, 'Home', 'ArrowRight', 'ArrowRight');
  const seen = [];
  for (const key of ['r', '1', 'Backspace', 'o', 'Shift+Home', 'Delete']) {
    await press(page, key);
    await page.waitForFunction(() => !document.body.hasAttribute('data-pending'));
    seen.push(await caretOf(page, selector));
  }
  return seen;
}

test.each([
  ['accepting', 'tor|nto'],
  ['rejecting', 'tor|nto'],
  ['upper-casing', 'TORNTO|'],
  ['delaying', 'tornto|'],
])('under a parent that is %s, the text and the caret are those of a bare input', async (parent, first) => {
  const page = await openScenario('parents', 'Pair', { parent, start: 'tonto' });
  const bare = await editMiddle(page, '#bare');
  expect(bare[0]).toBe(first);
  expect(await editMiddle(page, INPUT)).toEqual(bare);
});

test.each([
  ['upper-casing', 'OSLO|'],
  ['delaying', 'Oslo|'],
])('a parent that is %s gets a choice and a clear, and the list stays shut', async (parent, chosen) => {
  const page = await openScenario('parents', 'Pair', { parent });
  await search(page, 'o');
  await click(page, row(1));
  await expect.poll(() => caretOf(page)).toBe(chosen);
  expect(await takeLog(page)).toEqual(['choose Oslo by click']);
  expect(await rowsOf(page)).toEqual([]);

  await click(page, CLEAR);
  await expect.poll(() => textOf(page)).toBe('');
});

test('a choice that the parent rejects leaves the text as it was', async () => {
  const page = await openScenario('parents', 'Pair', { parent: 'rejecting', suggestions: ['Route 66'] });
  await search(page, 'rou');
  await click(page, row(1));
  expect(await caretOf(page)).toBe('rou|');
});

test.each([
  ['accepting', (text) => text],
  ['upper-casing', (text) => text.toUpperCase()],
  ['delaying', (text) => text],
])('a preview goes through a parent that is %s, and Escape brings back the query', async (parent, shown) => {
  const page = await openScenario('parents', 'Pair', { parent, previewHighlighted: true });
  await search(page, 't');
  await expect.poll(() => textOf(page)).toBe(shown('t'));
  const rows = await rowsOf(page);

  for (const name of rows.slice(0, 3)) {
    await press(page, 'ArrowDown');
    await expect.poll(() => caretOf(page)).toBe(`${shown(name)}|`);
    expect(await highlightOf(page)).toBe(name);
    expect(await rowsOf(page)).toEqual(rows);
  }

  await press(page, 'Escape');
  await expect.poll(() => caretOf(page)).toBe(`${shown('t')}|`);
  expect(await takeLog(page)).toEqual([]);
});

test('typing goes on from a preview', async () => {
  const page = await openScenario('parents', 'Pair', { parent: 'accepting', previewHighlighted: true });
  await search(page, 'to');
  await press(page, 'ArrowDown', 'Backspace');
  expect(await caretOf(page)).toBe('Toky|');
  expect(await rowsOf(page)).toEqual(['Tokyo']);
  expect(await highlightOf(page)).toBeNull();
});
