import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { createRanker } from 'suggestible-input/rank';
import { mixedText, searches, SEEDED } from '../arbitraries.js';

const segmenter = new Intl.Segmenter();
const removeSegmenter = () => vi.stubGlobal('Intl', {});

afterEach(() => vi.unstubAllGlobals());

test.each([
  ['Cafe\u0301 noir', 'cafe', 'Cafe\u0301'],
  ['the 👨‍👩‍👧 family', '👩', '👨‍👩‍👧'],
  ['👍🏽 yes', '👍', '👍🏽'],
  ['दिल्ली', 'द', 'दि'],
  ['서울'.normalize('NFD'), 'ㅅ', '서'.normalize('NFD')],
  ['ラーメン', 'めん', 'メン'],
])('with no Intl.Segmenter, in %s, %s marks %s', (name, query, part) => {
  removeSegmenter();
  const [{ ranges }] = createRanker([name]).search(query);
  expect(ranges.map((range) => name.slice(...range))).toEqual([part]);
});

test('with no Intl.Segmenter, no range cuts a grapheme', () => {
  removeSegmenter();
  const isSound = ([names, queries]) => {
    const ranker = createRanker(names);
    for (const { item, ranges } of queries.flatMap((query) => ranker.search(query, { limit: 5 }))) {
      const boundaries = [...Array.from(segmenter.segment(item), ({ index }) => index), item.length];
      expect(ranges.flat()).toEqual(boundaries.filter((offset) => ranges.flat().includes(offset)));
    }
  };
  fc.assert(fc.property(searches(mixedText), isSound), {
    ...SEEDED,
    numRuns: Number(process.env.PROPERTY_RUNS ?? 120),
  });
});
