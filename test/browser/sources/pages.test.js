import { describe, expect, test } from 'vitest';
import { click, press, type } from '../support/act.js';
import { rowsOf } from '../support/browser.js';
import { boxOf, hasFocus, highlightOf, INPUT, isOpen, isReachable, row, takeLog } from '../support/look.js';
import {
  answer,
  COMPONENTS,
  expectAxeClean,
  fail,
  lastRequestOf,
  listScrollOf,
  noticeOf,
  openField,
  requestsOf,
  scrollToEnd,
  spokenOn,
  stops,
  update,
} from './support.js';

const RETRY = '.suggestible-input-retry';

/** A list that shows its first page of 20 rows, which is long enough to scroll. */
async function onFirstPage(props) {
  const page = await openField({ maxSuggestions: 20, ...props });
  await type(page, 's');
  await answer(page, { items: stops(1, 20), next: 'b' });
  return page;
}

const cursorsOf = async (page) => (await requestsOf(page)).map(({ cursor }) => cursor);

describe.each(COMPONENTS)('with a paged source, the %s', (component) => {
  test('asks for more near the end with no debounce, says so, and keeps its place', async () => {
    const page = await onFirstPage({ component, debounce: 60_000 });
    await press(page, 'ArrowDown');
    const highlight = await highlightOf(page);
    expect(await cursorsOf(page)).toEqual([null]);

    await scrollToEnd(page);
    expect(await lastRequestOf(page)).toMatchObject({ query: 's', cursor: 'b', limit: 20 });
    expect(await noticeOf(page)).toBe('Loading more…');
    await expect.poll(() => spokenOn(page)).toContain('Loading more…');
    await expectAxeClean(page);

    const [scroll, { top }] = [await listScrollOf(page), await boxOf(page, row(20))];
    await answer(page, { items: stops(21, 40), next: null });
    expect(await rowsOf(page)).toEqual(stops(1, 40));
    expect([await listScrollOf(page), (await boxOf(page, row(20))).top]).toEqual([scroll, top]);
    expect(await highlightOf(page)).toBe(highlight);

    await scrollToEnd(page);
    expect(await cursorsOf(page)).toEqual([null, 'b']);
    expect(await noticeOf(page)).toBe('');
  });

  test('keeps its rows when a page fails, and asks for that page again on Retry', async () => {
    const messages = { loadingMore: 'Un instant…', failedMore: 'La suite manque.', retry: 'Réessayer' };
    const page = await onFirstPage({ component, messages });
    await scrollToEnd(page);
    await fail(page);
    expect(await rowsOf(page)).toEqual(stops(1, 20));
    expect(await noticeOf(page)).toBe('La suite manque. Réessayer');
    await expect.poll(() => spokenOn(page)).toContain('La suite manque.');
    expect(await takeLog(page)).toEqual(['error down']);
    expect(await isReachable(page, RETRY)).toBe(true);
    await expectAxeClean(page);

    await click(page, RETRY);
    expect(await noticeOf(page)).toBe('Un instant…');
    await expect.poll(() => spokenOn(page)).toContain('Un instant…');
    await answer(page, { items: stops(21, 22) });
    expect(await rowsOf(page)).toEqual(stops(1, 22));
    expect(await cursorsOf(page)).toEqual([null, 'b', 'b']);
    expect(await hasFocus(page)).toBe(true);
  });
});

test('the keys ask for more, and ↓ on the last row waits, retries, and wraps only at the very end', async () => {
  const page = await onFirstPage();
  await press(page, ...Array(18).fill('ArrowDown'));
  expect([await noticeOf(page), await isReachable(page, row(18))]).toEqual(['Loading more…', true]);
  await press(page, ...Array(4).fill('ArrowDown'));
  expect(await highlightOf(page)).toBe('Stop 20');
  await fail(page);
  expect(await isReachable(page, row(20))).toBe(true);
  await press(page, 'ArrowDown');
  expect(await cursorsOf(page)).toEqual([null, 'b', 'b']);

  await answer(page, { items: stops(21, 21), next: null });
  expect(await highlightOf(page)).toBe('Stop 20');
  await press(page, 'ArrowDown');
  expect(await highlightOf(page)).toBe('Stop 21');
  expect(await isReachable(page, row(21))).toBe(true);
  await press(page, 'ArrowDown');
  expect(await highlightOf(page)).toBeNull();
});

test('a select’s chosen record, arriving in a later page, does not pull the list away', async () => {
  const page = await openField({
    component: 'Select',
    defaultValue: { name: 'Stop 38' },
    maxSuggestions: 20,
  });
  await click(page, INPUT);
  await answer(page, { items: stops(1, 20), next: 'b' });
  await scrollToEnd(page);
  const scroll = await listScrollOf(page);
  await answer(page, { items: stops(21, 40) });
  expect([(await rowsOf(page)).length, await listScrollOf(page)]).toEqual([40, scroll]);
});

test.each([
  ['a bare input', { bare: true }, 20],
  ['an inline list', { inline: true }, 20],
  ['a select that grows long enough to be windowed', { component: 'Select' }, 90],
])('%s is scrolled through page after page, with no jump', async (_, props, size) => {
  const page = await openField({ maxSuggestions: size, ...props });
  await type(page, 's');
  await answer(page, { items: stops(1, size), next: size });
  for (let last = size; last < size * 5; last += size) {
    await scrollToEnd(page);
    expect(await lastRequestOf(page)).toMatchObject({ cursor: last });
    const { top } = await boxOf(page, row(last));
    await answer(page, { items: stops(last + 1, last + size), next: last + size });
    // A window places its rows on whole pixels, and the fractions add up to a few.
    expect(Math.abs((await boxOf(page, row(last))).top - top)).toBeLessThan(5);
  }
});

test('pages too short to scroll are followed by more until the list is full, and 0 is a cursor', async () => {
  const page = await openField({ maxSuggestions: 2 });
  await type(page, 's');
  await answer(page, { items: stops(1, 2), next: 0 });
  await expect.poll(() => cursorsOf(page)).toEqual([null, 0]);
  await answer(page, { items: stops(3, 30), next: 1 });
  expect(await cursorsOf(page)).toEqual([null, 0]);
});

test('a late page for an older query never shows, and the new query starts at the top', async () => {
  const page = await onFirstPage();
  await scrollToEnd(page);
  await type(page, 't');
  expect((await requestsOf(page)).slice(1)).toMatchObject([
    { query: 's', cursor: 'b', isAborted: true },
    { query: 'st', cursor: null, isAborted: false },
  ]);
  await answer(page, { items: ['Late'], next: 'c' }, 1);
  expect(await rowsOf(page)).toEqual(stops(1, 20));
  await answer(page, { items: stops(51, 70), next: 'b' });
  expect(await rowsOf(page)).toEqual(stops(51, 70));
  expect(await listScrollOf(page)).toBe(0);
  expect(await requestsOf(page)).toHaveLength(3);
});

test.each([
  ['closing', (page) => press(page, 'Escape')],
  ['leaving', (page) => press(page, 'Tab')],
  ['unmounting', (page) => update(page, { isGone: true })],
])('%s aborts the request for a page', async (_, end) => {
  const page = await onFirstPage();
  await scrollToEnd(page);
  await end(page);
  expect(await lastRequestOf(page)).toMatchObject({ cursor: 'b', isAborted: true });
  await answer(page, { items: ['Late'], next: 'c' });
  expect(await isOpen(page)).toBe(false);
});

test('a server that repeats its cursor, or sends empty pages for ever, is soon left alone', async () => {
  const page = await onFirstPage();
  await scrollToEnd(page);
  await answer(page, { items: stops(21, 22), next: 'b' });
  await scrollToEnd(page);
  expect(await cursorsOf(page)).toEqual([null, 'b']);

  await type(page, 't');
  await answer(page, { items: stops(1, 2), next: 0 });
  for (let next = 1; next < 12; next++) await answer(page, { items: [], next });
  expect((await requestsOf(page)).length).toBeLessThan(12);
  expect(await rowsOf(page)).toEqual(stops(1, 2));
  expect(await noticeOf(page)).toBe('');
});

test('a malformed page is a source error that says what was expected, and the rows stay', async () => {
  const page = await onFirstPage();
  await scrollToEnd(page);
  await answer(page, { results: stops(21, 40) });
  expect(await takeLog(page)).toEqual([expect.stringContaining('{ items, next }')]);
  expect(await rowsOf(page)).toEqual(stops(1, 20));
  expect(await isReachable(page, RETRY)).toBe(true);
});

test('getValue drops a row that comes twice, and keeps one that only shares a name', async () => {
  const page = await openField({ hasIds: true });
  const [illinois, oregon] = [1, 2].map((id) => ({ id, name: 'Springfield' }));
  await type(page, 's');
  await answer(page, { items: [illinois], next: 'b' });
  await expect.poll(() => cursorsOf(page)).toEqual([null, 'b']);
  await answer(page, { items: [illinois, oregon, { id: 3, name: 'Salem' }] });
  expect(await rowsOf(page)).toEqual(['Springfield', 'Springfield', 'Salem']);
});
