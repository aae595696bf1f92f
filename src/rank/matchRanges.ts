import { createRanker } from './createRanker.js';
import { isSearchable } from './limits.js';
import { toGraphemes } from './text/toRanges.js';
import type { MatchRange, Respell } from './types.js';

/** With more words than this, a query that does not match is not tried word by word. */
const MAX_WORDS = 8;

/**
 * The parts of one name that match a query. The name was chosen by someone else, perhaps for a field that is not
 * shown. So where the query as a whole does not match it, each of its words that does is marked.
 */
export function matchRanges(name: string, query: string, respell?: Respell): MatchRange[] {
  if (!isSearchable(query)) return [];
  const ranker = createRanker([name], { respell });
  const [match] = ranker.search(query);
  const words = query.trim().split(/\s+/);
  if (match || words.length === 1 || words.length > MAX_WORDS) return match?.ranges ?? [];
  const unbroken = words
    .map((word) => ranker.search(word)[0]?.ranges ?? [])
    .filter(({ length }) => length === 1);
  return toGraphemes(name, unbroken.flat());
}
