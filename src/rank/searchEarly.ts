import { createRanker } from './createRanker.js';
import { checkListLength } from './limits.js';
import { mayHaveVariants } from './respell/withRespelt.js';
import { keyOf, nextNumber } from './text/keys.js';
import { keywordsOf } from './text/keywordsOf.js';
import { nameOf } from './text/nameOf.js';
import { firstLetterOf } from './text/spellings.js';
import { weightOf } from './text/weightOf.js';
import type { Match, RankerOptions, SearchOptions } from './types.js';

/**
 * Of the names that begin with a letter, those that can be among the best `limit` for it: any whose first word is
 * that letter, the heaviest, and among equal weights those with the shortest lead.
 */
function shortlist<Item>(
  beginners: Item[],
  { getName, getWeight }: RankerOptions<Item>,
  limit: number,
): Item[] {
  const weights = new Float64Array(beginners.length);
  const leads = new Uint16Array(beginners.length);
  beginners.forEach((item, at) => {
    const key = keyOf(nameOf(item, getName));
    if (getWeight) weights[at] = weightOf(item, getWeight);
    if (!key.breaks[1]) leads[at] = nextNumber(key.letters, 0, key.length);
  });
  const lightest = weights.slice().sort().at(-limit)!;
  const longest = leads.filter((_, at) => weights[at] === lightest).sort()[limit - 1] ?? Infinity;
  return beginners.filter(
    (_, at) => !leads[at] || weights[at]! > lightest || (weights[at] === lightest && leads[at]! <= longest),
  );
}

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
  how: SearchOptions = {},
): Match<Item>[] | undefined {
  const { limit = Infinity } = how;
  if (!/^\p{L}$/u.test(query) || keyOf(query).length !== 1 || limit > items.length) return;
  if (options.respell && mayHaveVariants(query)) return;
  checkListLength(items);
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
    ? createRanker(shortlist(beginners, options, limit), options).search(query, how)
    : undefined;
}
