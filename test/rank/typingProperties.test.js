import fc from 'fast-check';
import { createRanker } from 'suggestible-input/rank';
import { expect, test } from 'vitest';
import { SEEDED } from './arbitraries.js';
import { slowSearch } from './slowSearch.js';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 300);
const check = (...parts) => fc.assert(fc.property(...parts), { ...SEEDED, numRuns: RUNS });

const search = (names, query, options) =>
  createRanker(names, options)
    .search(query, { dropWeak: true })
    .map(({ item }) => item);

/** A character of a name, and what the field shows for it after each of its keys. */
const keyed = (written, ...shown) => ({ written, shown: shown.length > 0 ? shown : [written] });

const LATIN = [
  ...[...'aeoukln'].map((letter) => keyed(letter)),
  keyed('ö', 'o', 'oe'),
  keyed('ü', 'u', 'ue'),
  keyed('ä'),
  keyed('ß', 's', 'ss'),
  keyed('é', 'e'),
];
const KATAKANA = [
  keyed('ア', 'あ'),
  keyed('カ', 'ｋ', 'か'),
  keyed('ダ', 'ｄ', 'だ'),
  keyed('リ', 'r', 'り'),
  keyed('ン', 'ｎ', 'ん'),
  keyed('シャ', 'ｓ', 'ｓｈ', 'しゃ'),
  keyed('ット', 'ｔ', 'っｔ', 'っと'),
];

const digits = fc.stringMatching(/^[0015]{1,4}$/);
const numeral = fc.oneof(
  fc.tuple(fc.constantFrom('', '-', '+', '.'), digits).map((parts) => parts.join('')),
  fc
    .tuple(fc.array(digits, { minLength: 2, maxLength: 4 }), fc.constantFrom(...'.,-:/'))
    .map(([parts, by]) => parts.join(by)),
  fc
    .tuple(fc.integer({ min: 1000, max: 9e8 }), fc.constantFrom('en', 'de', 'en-IN'))
    .map(([value, locale]) => (value / 100).toLocaleString(locale)),
);

const wordOf = (characters) => fc.array(fc.constantFrom(...characters), { minLength: 1, maxLength: 6 });
const word = fc.oneof(
  wordOf(LATIN),
  numeral.map((text) => [...text].map((character) => keyed(character))),
);
const keyedName = fc.oneof(
  wordOf(KATAKANA),
  fc
    .array(word, { minLength: 1, maxLength: 3 })
    .map((words) => words.flatMap((one) => [keyed(' '), ...one]).slice(1)),
);

const nameOf = (characters) => characters.map(({ written }) => written).join('');

function queriesFor(characters) {
  let done = '';
  return characters.flatMap(({ shown }) => {
    const queries = shown.map((text) => done + text);
    done = queries.at(-1);
    return queries;
  });
}

const keyedNames = fc.array(keyedName, { minLength: 1, maxLength: 12 });

test('a name that is typed correctly, key by key, never leaves the matches once it is among them', () => {
  check(keyedNames, (list) => {
    const names = list.map(nameOf);
    const queries = queriesFor(list[0]);
    const isListed = (query) => search(names, query).includes(names[0]);
    expect(isListed(queries.at(-1))).toBe(true);
    expect(queries.slice(queries.findIndex(isListed)).filter((query) => !isListed(query))).toEqual([]);
  });
});

test('the sieve rules out no number, umlaut or pending letter that a slow search finds', () => {
  check(keyedNames, (list) => {
    const names = list.map(nameOf);
    const ranker = createRanker(names);
    for (const query of queriesFor(list[0])) {
      const found = ranker.search(query, { limit: 3 }).map(({ item }) => item);
      expect(found).toEqual(
        slowSearch(names, query, {}, false)
          .slice(0, 3)
          .map((id) => names[id]),
      );
    }
  });
});

const value = fc.oneof(
  fc.nat(130),
  fc.nat(1300).map((tenths) => tenths / 10),
  fc.nat(300).map((hundredths) => hundredths / 100),
);

/** One of the ways to write a value. */
const style = fc.constantFrom(
  String,
  (number) => `0${number}`,
  (number) => number.toFixed(2),
  (number) => String(number).replace('.', ','),
);

test('of two names that differ only in a number, the one with the typed number comes first', () => {
  const frame = fc.constantFrom(
    ['', ''],
    ['Gate ', ''],
    ['Lithium ', ' mg'],
    ['QX-', ' spare part'],
    ['Size ', 'mm'],
  );
  const values = fc.uniqueArray(value, { minLength: 2, maxLength: 2 });
  check(
    frame,
    values,
    style,
    style,
    fc.boolean(),
    ([before, after], [meant, other], write, type, typesAll) => {
      const names = [other, meant].map((number) => before + write(number) + after);
      const query = before + type(meant) + (typesAll ? after : '');
      expect(search(names, query, { getWeight: (name) => Number(name === names[0]) })[0]).toBe(names[1]);
    },
  );
});
