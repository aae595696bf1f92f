import fc from 'fast-check';
import { createClassicRanker, createRanker } from 'suggestible-input/rank';
import { expect, test } from 'vitest';
import { matchRanges, searchEarly } from '../../src/rank/index.js';
import { spell } from '../../src/rank/text/spell.js';
import {
  anyText,
  listOf,
  misspelt,
  mixedText,
  plainText,
  plainWord,
  searches,
  SEEDED,
} from './arbitraries.js';
import { slowSearch } from './slowSearch.js';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 120);
const check = (...parts) => fc.assert(fc.property(...parts), { ...SEEDED, numRuns: RUNS });

const itemsOf = (matches) => matches.map(({ item }) => item);

const text = fc.oneof(plainText, mixedText);
const entry = fc.record({
  name: text,
  keywords: fc.array(text, { maxLength: 2 }),
  weight: fc.integer({ min: -1, max: 1 }),
});
const entrySearches = searches(entry, ({ name, keywords }) => [name, ...keywords.slice(1)].join(' '));
const options = fc.record(
  {
    getKeywords: fc.constant(({ keywords }) => keywords),
    getWeight: fc.constant(({ weight }) => weight),
    typos: fc.boolean(),
  },
  { requiredKeys: [] },
);

const limited = (...limits) => fc.record({ limit: fc.constantFrom(...limits), dropWeak: fc.boolean() });

test('the fast path equals a slow search of every entry', () => {
  check(entrySearches, options, limited(1, 3, 10, Infinity), ([entries, queries], options, how) => {
    const ranker = createRanker(entries, options);
    for (const query of queries) {
      const ids = ranker.search(query, how).map(({ item }) => entries.indexOf(item));
      expect(ids).toEqual(slowSearch(entries, query, options, how.dropWeak).slice(0, how.limit));
    }
  });
});

/** The edit distance from `query` to `name` and to each of its beginnings, by the textbook table. */
function distances(query, name, countsSwaps) {
  const table = [Array.from({ length: name.length + 1 }, (_, n) => n)];
  for (let q = 1; q <= query.length; q++) {
    table[q] = [q];
    for (let n = 1; n <= name.length; n++) {
      const isSwap = countsSwaps && n > 1 && query[q - 1] === name[n - 2] && query[q - 2] === name[n - 1];
      const replaced = table[q - 1][n - 1] + (query[q - 1] !== name[n - 1]);
      table[q][n] = Math.min(
        table[q - 1][n] + 1,
        table[q][n - 1] + 1,
        replaced,
        isSwap ? table[q - 2][n - 2] + 1 : Infinity,
      );
    }
  }
  return table.at(-1);
}

const levenshtein = (query, name) => distances(query, name).at(-1);
const tidy = (query) => query.trim().replace(/ +/g, ' ');

const beginWords = ([first, ...rest], words) =>
  !first || words.some((word, at) => word.startsWith(first) && beginWords(rest, words.toSpliced(at, 1)));

test('the whole name comes first, then every name in which each term begins a word, then the rest', () => {
  check(searches(plainText), fc.boolean(), ([names, queries], dropWeak) => {
    // A plural is as good as a beginning, and so is an abbreviation in a whole name, so those are left out.
    const isPlain = (query) => /^[^s]+$/.test(query) && !query.includes(' ');
    for (const query of queries.map(tidy).filter(Boolean)) {
      const found = itemsOf(createRanker(names).search(query, { dropWeak }));
      const begins = (name) => beginWords(query.split(' '), name.split(' '));
      expect(found.filter(begins).sort()).toEqual(names.filter(begins).sort());
      if (names.includes(query)) expect(found[0]).toBe(query);
      const unspaced = found.filter((name) => name === query || name.replaceAll(' ', '') !== query);
      if (isPlain(query)) expect(unspaced.slice(0, names.filter(begins).length).every(begins)).toBe(true);
    }
  });
});

test('names of one word that begin with the query come in order of Levenshtein distance', () => {
  check(searches(plainWord), ([names, queries]) => {
    for (const query of queries.filter(Boolean)) {
      const expected = names.filter((name) => name.startsWith(query));
      expected.sort((a, b) => levenshtein(query, a) - levenshtein(query, b));
      expect(itemsOf(createRanker(names).search(query, { limit: expected.length }))).toEqual(expected);
    }
  });
});

test('a name is found when it, or its beginning, is within the typos that the query is allowed', () => {
  const typed = plainText.chain((name) => fc.tuple(fc.constant(name), misspelt(name, 2).map(tidy)));
  check(fc.array(typed, { minLength: 10 }), (pairs) => {
    for (const [name, query] of pairs.filter(([, query]) => query)) {
      const letters = query.replaceAll(' ', '').length;
      const allowed = letters >= 7 ? 2 : letters >= 4 ? 1 : 0;
      if (Math.min(...distances(query, name, true)) <= allowed)
        expect(itemsOf(createRanker([name]).search(query))).toEqual([name]);
    }
  });
});

test('a result does not depend on earlier queries', () => {
  check(entrySearches, options, limited(2, Infinity), ([entries, queries], options, how) => {
    const used = createRanker(entries, options);
    const keystrokes = queries
      .slice(2)
      .flatMap((query) =>
        Array.from(query, (_, at) => query.slice(0, at + 1)).concat(query, query.slice(0, -1)),
      );
    for (const query of keystrokes) {
      expect(JSON.stringify(used.search(query, how))).toBe(
        JSON.stringify(createRanker(entries, options).search(query, how)),
      );
    }
  });
});

test('a cap only cuts the list', () => {
  check(entrySearches, options, fc.nat(12), fc.boolean(), ([entries, queries], options, limit, dropWeak) => {
    const ranker = createRanker(entries, options);
    for (const query of queries)
      expect(ranker.search(query, { limit, dropWeak })).toEqual(
        ranker.search(query, { dropWeak }).slice(0, limit),
      );
  });
});

test('dropWeak keeps the best match, and only leaves others out', () => {
  check(entrySearches, options, ([entries, queries], options) => {
    const ranker = createRanker(entries, options);
    for (const query of queries) {
      const [all, strong] = [false, true].map((dropWeak) => itemsOf(ranker.search(query, { dropWeak })));
      expect(strong[0]).toBe(all[0]);
      expect(strong.filter((item) => !all.includes(item))).toEqual([]);
    }
  });
});

test('an early answer is the answer that the index gives', () => {
  let answers = 0;
  check(listOf(entry), options, limited(1, 3), (entries, options, how) => {
    for (const query of 'aBsé1ㅅ') {
      const early = searchEarly(entries, options, query, how);
      if (!early) continue;
      answers++;
      expect(early).toEqual(createRanker(entries, options).search(query, how));
    }
  });
  expect(answers).toBeGreaterThan(RUNS / 2);
});

test('an early answer is also right when many names compete for it', () => {
  const rival = fc.record({
    name: fc.stringMatching(/^[aAá][ab '+]{0,4}$/),
    keywords: fc.constant([]),
    weight: fc.integer({ min: -1, max: 1 }),
  });
  check(fc.array(rival, { minLength: 20 }), options, limited(1, 3, 10), (entries, options, how) => {
    expect(searchEarly(entries, options, 'a', how)).toEqual(createRanker(entries, options).search('a', how));
  });
});

test('all that the classic ranker finds for a query with no number is found', () => {
  check(searches(anyText), fc.boolean(), ([names, queries], typos) => {
    for (const query of queries.flatMap((query) => [query, query.toUpperCase()])) {
      if (/\p{N}/u.test(query.normalize('NFKD'))) continue;
      const found = itemsOf(createRanker(names, { typos }).search(query));
      expect(
        itemsOf(createClassicRanker(names).search(query)).filter((name) => !found.includes(name)),
      ).toEqual([]);
    }
  });
});

test('every character has the key of its lower case, which the classic ranker relies on', () => {
  const characters = Array.from({ length: 0x20000 }, (_, point) => String.fromCodePoint(point));
  const cased = characters.filter((character) => character !== character.toLowerCase());
  expect(
    cased.filter((character) => spell(character) !== Array.from(character.toLowerCase(), spell).join('')),
  ).toEqual([]);
});

test('the classic ranker keeps subsequences, in order of Levenshtein distance', () => {
  check(searches(plainText), ([names, queries]) => {
    for (const query of queries.filter((query) => query.trim())) {
      const holdsQuery = (name) => new RegExp([...query].join('.*')).test(name);
      const expected = names.filter(holdsQuery).sort((a, b) => levenshtein(query, a) - levenshtein(query, b));
      expect(itemsOf(createClassicRanker(names).search(query.toUpperCase()))).toEqual(expected);
    }
  });
});

test.each([createRanker, createClassicRanker])(
  'the ranges of %o are ordered, in bounds and on grapheme boundaries',
  (create) => {
    const segmenter = new Intl.Segmenter();
    const words = fc.array(anyText, { minLength: 1, maxLength: 3 }).map((texts) => texts.join(' '));
    check(searches(words), fc.boolean(), ([names, queries], dropWeak) => {
      const ranker = create(names);
      for (const { item, ranges } of queries.flatMap((query) =>
        ranker.search(query, { limit: 5, dropWeak }),
      )) {
        const boundaries = [...Array.from(segmenter.segment(item), ({ index }) => index), item.length];
        expect(ranges).not.toEqual([]);
        expect(ranges.flat()).toEqual(boundaries.filter((offset) => ranges.flat().includes(offset)));
      }
    });
  },
);

test('composed and decomposed queries find the same, in composed and decomposed names', () => {
  const accented = fc.string({ unit: fc.constantFrom(...'aeéèêệñåÅöйё서울성ガが '), minLength: 1 });
  check(searches(accented), ([names, queries]) => {
    for (const query of queries) {
      const [first, ...others] = ['NFC', 'NFD'].flatMap((listForm) => {
        const ranker = createRanker(names.map((name) => name.normalize(listForm)));
        return ['NFC', 'NFD'].map((form) =>
          ranker.search(query.normalize(form)).map(({ item }) => item.normalize()),
        );
      });
      expect(others).toEqual([first, first, first]);
    }
  });
});

test('matchRanges marks what a ranker of that name marks', () => {
  check(searches(text), ([names, queries]) => {
    for (const name of names.slice(0, 10)) {
      for (const query of queries) {
        const [match] = createRanker([name]).search(query);
        if (match || !/\s/.test(query)) expect(matchRanges(name, query)).toEqual(match?.ranges ?? []);
      }
    }
  });
});
