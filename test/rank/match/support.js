import { createRanker } from 'suggestible-input/rank';
import { describe, expect, test } from 'vitest';

/** Searches names that may be followed by their keywords, as in "Lima | Peru | LIM". */
export function search(lines, query, how = { dropWeak: true }) {
  const partsOf = (line) => line.split(' | ');
  const ranker = createRanker(lines, {
    getName: (line) => partsOf(line)[0],
    getKeywords: (line) => partsOf(line).slice(1),
  });
  return ranker.search(query, how).map(({ item }) => item);
}

/**
 * Tests `{ rule: [query, listed, unlisted][] }`: the query gives exactly the listed lines, in that order, whichever
 * way round the list is given.
 */
export function testRules(rules) {
  describe.each(Object.entries(rules))('%s', (_, cases) => {
    test.each(cases)('%j lists %j', (query, listed, unlisted = []) => {
      const lines = [...listed, ...unlisted];
      expect(search(lines, query)).toEqual(listed);
      expect(search(lines.toReversed(), query)).toEqual(listed);
    });
  });
}
