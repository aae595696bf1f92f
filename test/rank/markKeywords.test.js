import { createRanker } from 'suggestible-input/rank';
import { expect, test } from 'vitest';
import { searchEarly } from '../../src/rank/index.js';

const KEYWORDS = ['', 'Großraum Zürich', 'ZRH', '✈️ hub', '+41 43 816 22 11'];
const options = { getKeywords: () => KEYWORDS };
const ranker = createRanker(['Kloten Airport'], options);

const marks = (query) =>
  ranker
    .search(query, { markKeywords: true })[0]
    .keywords.map(({ text, ranges }) => [text, ...ranges.map((range) => text.slice(...range))]);

test.each([
  ['kloten', []],
  ['zrh', [['ZRH', 'ZRH']]],
  ['airport zuer', [['Großraum Zürich', 'Zür']]],
  ['grossruam', [['Großraum Zürich', 'Großraum']]],
  [
    'zrh zurich gross',
    [
      ['Großraum Zürich', 'Groß', 'Zürich'],
      ['ZRH', 'ZRH'],
    ],
  ],
  ['0438162211', [['+41 43 816 22 11', '41 43 816 22 11']]],
  ['✈', [['✈️ hub', '✈️']]],
])('%s is explained by the keywords %j', (query, expected) => {
  expect(marks(query)).toEqual(expected);
});

test('a match has keywords only when they are asked for', () => {
  expect(ranker.search('kloten zrh')).toEqual([{ item: 'Kloten Airport', ranges: [[0, 6]] }]);
});

test('an early answer has them too', () => {
  const how = { limit: 1, markKeywords: true };
  expect(searchEarly(['Kloten Airport'], options, 'k', how)).toEqual(ranker.search('k', how));
});
