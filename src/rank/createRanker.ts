import { checkListLength, isSearchable } from './limits.js';
import { findBest } from './match/findBest.js';
import { parseQuery } from './match/parseQuery.js';
import type { Hit } from './match/types.js';
import { createIndexer } from './sieve/createIndexer.js';
import { nameAt, type Index } from './sieve/listIndex.js';
import { originsOf } from './text/spellings.js';
import { toGraphemes } from './text/toRanges.js';
import type { Match, MatchRange, Ranker, RankerOptions, SearchOptions } from './types.js';

/** What the other layers may also ask of a search. */
export interface LayerSearchOptions extends SearchOptions {
  /** How many matches get their `ranges`. A long list marks the rest with `matchRanges` if it ever shows them. */
  marked?: number;
}

function rangesOf(index: Index, { id, length, found }: Hit): MatchRange[] {
  const name = nameAt(index, id);
  if (found.isAsWritten) return toGraphemes(name, found.spans);
  const start = index.starts[id]!;
  const spans: MatchRange[] = [];
  let origins: number[] | undefined;
  for (const span of found.spans) {
    if (span[0] - start >= length) continue;
    // Folding changes lengths, so each letter is traced back to its character.
    origins ??= originsOf(name, length);
    spans.push([origins[span[0] - start]!, origins[span[1] - start - 1]! + 1]);
  }
  return toGraphemes(name, spans);
}

/**
 * Makes a list searchable word by word, across names and keywords, forgiving case, accents, punctuation,
 * abbreviations and typos. The index is built by `prepare` or by the first search, not by this call.
 *
 * @throws RangeError when there are more than 2,000,000 entries.
 */
export function createRanker<Item>(
  items: readonly Item[],
  options: RankerOptions<Item> = {},
): Required<Ranker<Item>> {
  checkListLength(items);
  const { typos = true } = options;
  let indexer: ReturnType<typeof createIndexer<Item>> | undefined;
  const build = (milliseconds: number) => (indexer ??= createIndexer(items, options))(milliseconds);
  return {
    prepare: (milliseconds) => !!build(milliseconds),
    search(query, { limit = Infinity, dropWeak = false, marked = Infinity }: LayerSearchOptions = {}) {
      if (!(isSearchable(query) && limit >= 1)) return [];
      const index = build(Infinity)!;
      const hits = findBest(index, parseQuery(query), Math.floor(limit), typos, dropWeak);
      return hits.map((hit, at) => {
        const item = index.items[hit.id]!;
        return (at < marked ? { item, ranges: rangesOf(index, hit) } : { item }) as Match<Item>;
      });
    },
  };
}
