import { createRanker } from './createRanker.js';
import { keyOf } from './text/keys.js';
import { keywordsOf } from './text/keywordsOf.js';
import { nameOf } from './text/nameOf.js';
import { firstLetterOf } from './text/spellings.js';
import type { Match, RankerOptions, SearchOptions } from './types.js';

/**
 * Answers the first key of a query without waiting for the list's index. It gives exactly what `createRanker`
 * would, or `undefined` when it cannot be sure to.
 *
 * For one letter, the names that begin with it come first, unless some keyword is that letter. So when there are
 * enough of them to fill the limit, only they need be ranked.
 */
export function searchEarly<Item>(
  items: readonly Item[],
  options: RankerOptions<Item>,
  query: string,
  { limit = Infinity, dropWeak }: SearchOptions = {},
): Match<Item>[] | undefined {
  if (!/^\p{L}$/u.test(query) || keyOf(query).length !== 1 || limit > items.length) return;
  const letter = firstLetterOf(query);
  const isTheLetter = (keyword: string) => firstLetterOf(keyword) === letter && keyOf(keyword).length === 1;

  const beginners: Item[] = [];
  for (let at = 0; at < items.length; at++) {
    const item = items[at]!;
    const name = nameOf(item, options.getName);
    if (firstLetterOf(name) === letter) beginners.push(item);
    if (options.getKeywords && name.trim() && keywordsOf(item, options.getKeywords)?.some(isTheLetter))
      return;
  }
  return beginners.length >= limit
    ? createRanker(beginners, options).search(query, { limit, dropWeak })
    : undefined;
}
