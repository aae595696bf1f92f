import { findLiteral } from './match/findLiteral.js';
import { checkListLength, isSearchable } from './limits.js';
import { nameOf } from './text/nameOf.js';
import { toGraphemes } from './text/toRanges.js';
import type { Ranker, RankerOptions } from './types.js';

/**
 * The plain pipeline: lower-case both sides, keep the names that hold the query's characters in order,
 * sort by Levenshtein distance, and cap. Of the options it reads only `getName`.
 *
 * @throws RangeError when there are more than 2,000,000 entries.
 */
export function createClassicRanker<Item>(
  items: readonly Item[],
  { getName }: RankerOptions<Item> = {},
): Ranker<Item> {
  checkListLength(items);
  return {
    search(query, { limit = Infinity } = {}) {
      if (!(isSearchable(query) && limit >= 1)) return [];
      const hits = items.flatMap((item) => {
        const name = nameOf(item, getName);
        const spans = findLiteral(name, query);
        // The distance to a subsequence is the difference in length, so the length gives the order.
        return spans ? [{ item, name, spans, length: name.toLowerCase().length }] : [];
      });
      return hits
        .sort((a, b) => a.length - b.length)
        .slice(0, limit)
        .map(({ item, name, spans }) => ({ item, ranges: toGraphemes(name, spans) }));
    },
  };
}
