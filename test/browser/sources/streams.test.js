import { describe, expect, test } from 'vitest';
import { click, press, type } from '../support/act.js';
import { rowsOf } from '../support/browser.js';
import { highlightOf, isOpen, takeLog, textOf } from '../support/look.js';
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
  stops,
  update,
} from './support.js';

async function onFirstBatch(batch, props) {
  const page = await openField({ source: 'stream', maxSuggestions: 50, ...props });
  await type(page, 's');
  await answer(page, batch);
  return page;
}

describe('a stream', () => {
  test.each(COMPONENTS)('adds each batch under the last in the %s, and moves nothing', async (component) => {
    const page = await onFirstBatch(stops(1, 20), { component, hasIds: true });
    expect(await noticeOf(page)).toBe('Loading more…');
    await press(page, 'ArrowDown');
    await scrollToEnd(page);
    const place = [await highlightOf(page), await listScrollOf(page)];
    await expectAxeClean(page);

    await answer(page, stops(18, 30));
    await answer(page, null);
    expect(await rowsOf(page)).toEqual(stops(1, 30));
    expect([await highlightOf(page), await listScrollOf(page)]).toEqual(place);
    expect(await noticeOf(page)).toBe('');
  });

  test('keeps its rows through a failure and a malformed batch, and repeats none on Retry', async () => {
    const page = await onFirstBatch(['Salem']);
    await fail(page);
    expect(await rowsOf(page)).toEqual(['Salem']);
    await expectAxeClean(page);

    await click(page, '.suggestible-input-retry');
    for (const batch of [['Salem'], ['Seoul'], 'Sofia']) await answer(page, batch);
    expect(await rowsOf(page)).toEqual(['Salem', 'Seoul']);
    expect(await takeLog(page)).toEqual(['error down', expect.stringContaining('must be an array')]);
    await press(page, 'ArrowDown', 'Enter');
    expect(await textOf(page)).toBe('Salem');
  });

  test.each([
    ['typing', (page) => type(page, 'a')],
    ['closing', (page) => press(page, 'Escape')],
    ['leaving', (page) => click(page, '#after')],
    ['unmounting', (page) => update(page, { isGone: true })],
    ['a new sourceKey', (page) => update(page, { sourceKey: 'Peru' })],
  ])('is aborted and ended by %s, and its late batch never shows', async (_, end) => {
    const page = await onFirstBatch(['Salem']);
    await end(page);
    await answer(page, ['Late'], 0);
    expect((await requestsOf(page))[0]).toMatchObject({ isAborted: true, isEnded: true });
    expect(await rowsOf(page)).not.toContain('Late');
  });
});

describe('a new sourceKey', () => {
  test.each(COMPONENTS)('voids the rows of the %s, whose open list asks again', async (component) => {
    const page = await openField({ component, sourceKey: 'Canada', maxSuggestions: 20 });
    await type(page, 's');
    await answer(page, { items: stops(1, 20), next: 'b' });
    await scrollToEnd(page);
    await update(page, { sourceKey: 'Peru' });
    expect(await lastRequestOf(page)).toMatchObject({ query: 's', cursor: null });
    await answer(page, { items: ['Late'] }, 1);
    expect(await rowsOf(page)).toEqual([]);
    expect(await noticeOf(page)).toBe('Loading…');
    await expectAxeClean(page);
    await answer(page, ['Sullana']);
    expect(await rowsOf(page)).toEqual(['Sullana']);
  });

  test('asks nothing while the list is closed, and the old answer no longer vouches for a name', async () => {
    const page = await openField({ sourceKey: 'Canada', requireChoice: true });
    await type(page, 'surrey');
    await answer(page, ['Surrey']);
    await press(page, 'Escape');
    const asked = (await requestsOf(page)).length;
    await update(page, { sourceKey: 'Peru' });
    expect([await isOpen(page), (await requestsOf(page)).length]).toEqual([false, asked]);

    await press(page, 'Tab');
    await answer(page, []);
    expect([await textOf(page), await takeLog(page)]).toEqual(['', []]);
  });
});

describe('while the app is loading', () => {
  const STALE = { suggestions: ['Salem'], ranker: false, loading: true, highlightFirst: true };

  test.each(COMPONENTS)('the %s shows the old rows and highlights none of them', async (component) => {
    const page = await openField({ component, ...STALE });
    await type(page, 'se');
    expect([await rowsOf(page), await highlightOf(page)]).toEqual([['Salem'], null]);
    expect(await page.$('[data-loading]')).not.toBeNull();
    await expectAxeClean(page);
    await update(page, { suggestions: ['Seoul'], loading: false });
    expect(await highlightOf(page)).toBe('Seoul');
  });

  test('an early Enter waits for the new array', async () => {
    const page = await openField({ ...STALE, requireChoice: true });
    await type(page, 'seoul');
    await press(page, 'Enter');
    expect(await takeLog(page)).toEqual([]);
    await update(page, { suggestions: ['Seoul'], loading: false });
    expect(await takeLog(page)).toEqual(['choose Seoul by enter']);
  });
});
