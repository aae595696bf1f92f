import fc from 'fast-check';
import { createRanker } from 'suggestible-input/rank';
import { afterEach, expect, test, vi } from 'vitest';
import { check } from '../support/property.js';

const find = (names, query, readings, options) =>
  createRanker(names, { respell: () => readings, ...options })
    .search(query, { dropWeak: true })
    .map(({ item }) => item);

afterEach(() => vi.restoreAllMocks());

test('a reading finds a name, and marks it', () => {
  const ranker = createRanker(['Old Harbour', 'Mill'], { respell: () => ['zzz', 'harb'] });
  expect(ranker.search('qqqq')).toEqual([{ item: 'Old Harbour', ranges: [[4, 8]] }]);
});

test('a reading finds and marks a keyword', () => {
  const ranker = createRanker(['Mill'], { getKeywords: () => 'flour', respell: () => ['flo'] });
  expect(ranker.search('qqq', { markKeywords: true })).toEqual([
    { item: 'Mill', ranges: [], keywords: [{ text: 'flour', ranges: [[0, 3]] }] },
  ]);
});

test.each(['old', 'harb', 'harbour old', 'harbour, old', 'oh'])(
  '%s matches well, so it is not respelt',
  (query) => {
    const respell = vi.fn(() => ['mill']);
    expect(find(['Old Harbour', 'Mill'], query, [], { respell })).toEqual(['Old Harbour']);
    expect(respell).not.toHaveBeenCalled();
  },
);

test.each([
  ['inside a word', 'bour', ['Harbour', 'Mill']],
  ['abbreviated', 'hrbr', ['Harbour', 'Mill']],
  ['without its punctuation', ',har', ['Harbour', 'Mill']],
  ['misspelt', 'harbuor', ['Mill', 'Harbour']],
])("a match %s is kept beside a reading's", (_, query, order) => {
  expect(find(['Harbour', 'Mill'], query, ['mill'])).toEqual(order);
});

test('a better tier comes first, and then the likelier reading', () => {
  expect(find(['Millpond', 'Forgeside', 'Kiln'], 'qqq', ['forge', 'mill', 'kiln'])).toEqual([
    'Kiln',
    'Forgeside',
    'Millpond',
  ]);
});

test("a misspelt reading comes after the query's own typos, and needs six letters and `typos`", () => {
  expect(find(['Windmill', 'Harbour'], 'harbuor', ['windmull'])).toEqual(['Harbour', 'Windmill']);
  expect(find(['Windmill'], 'qqqqq', ['windmull'])).toEqual([]);
  expect(find(['Windmill'], 'qqqqqq', ['windmull'], { typos: false })).toEqual([]);
});

test('a number in a reading is a value', () => {
  expect(find(['Pier 15', 'Pier 1.5', 'Pier 5'], 'qqq', ['pier 5 '])).toEqual(['Pier 5']);
});

test.each([undefined, null, 'mill', 7, {}, [null, 7, {}, ['mill'], '', ' ', '.', 'mill'.repeat(65)]])(
  'junk from respell is ignored: %#',
  (junk) => expect(find(['Harbour', 'Mill.'], 'harbuor', junk)).toEqual(['Harbour']),
);

test('a respell that throws is reported, and the query is searched as typed', () => {
  const error = new Error('No table');
  const report = vi.spyOn(console, 'error').mockImplementation(() => {});
  const respell = () => {
    throw error;
  };
  expect(find(['Harbour'], 'harbuor', [], { respell })).toEqual(['Harbour']);
  expect(report).toHaveBeenCalledWith(error);
});

test('only 48 readings are read, and fewer when they are long', () => {
  const after = (count, length) => [
    ...Array.from({ length: count }, (_, at) => `${at}`.padEnd(length, 'z')),
    'mill',
  ];
  expect(find(['Mill'], 'qqq', after(47, 4))).toEqual(['Mill']);
  expect(find(['Mill'], 'qqq', after(48, 4))).toEqual([]);
  expect(find(['Mill'], 'qqq', after(6, 256))).toEqual([]);
});

test('readings lose no match of the query, repeat none, and a limit only cuts the list', () => {
  const text = fc.string({ unit: fc.constantFrom(...'abcde ,1'), minLength: 1, maxLength: 8 });
  const property = fc.property(
    fc.uniqueArray(text),
    text,
    fc.array(text),
    fc.boolean(),
    (names, query, readings, dropWeak) => {
      const search = (respell, limit) =>
        createRanker(names, { respell })
          .search(query, { dropWeak, limit })
          .map(({ item }) => item);
      const all = search(() => readings);
      expect(all).toEqual(expect.arrayContaining(search()));
      expect(new Set(all).size).toBe(all.length);
      expect(search(() => readings, 2)).toEqual(all.slice(0, 2));
    },
  );
  check(property, 100);
});
