import { checkListLength, isSearchable } from './limits.js';
import { markMatch } from './markMatch.js';
import { createEntry } from './match/entry.js';
import { findBest } from './match/findBest.js';
import { withRespelt, type Find } from './respell/withRespelt.js';
import { createIndexer } from './sieve/createIndexer.js';
import type { Match, Ranker, RankerOptions, SearchOptions } from './types.js';

/** What the other layers may also ask of a search. */
export interface LayerSearchOptions extends SearchOptions {
  /** How many matches get their `ranges`. A long list marks the rest with `matchRanges` if it ever shows them. */
  marked?: number;
}

/**
 * Makes a list searchable word by word, across names and keywords. It forgives case, accents, punctuation,
 * abbreviations and typos, and reads numbers as values. `prepare` or the first search builds the index.
 *
 * @throws RangeError when there are more than 2,000,000 entries.
 */
export function createRanker<Item>(
  items: readonly Item[],
  options: RankerOptions<Item> = {},
): Required<Ranker<Item>> {
  checkListLength(items);
  const { typos = true, respell } = options;
  let indexer: ReturnType<typeof createIndexer<Item>> | undefined;
  const build = (milliseconds: number) => (indexer ??= createIndexer(items, options))(milliseconds);
  return {
    prepare: (milliseconds) => !!build(milliseconds),
    search(query, how: LayerSearchOptions = {}) {
      const { limit = Infinity, dropWeak = false, markKeywords = false, marked = Infinity } = how;
      if (!(isSearchable(query) && limit >= 1)) return [];
      const index = build(Infinity)!;
      const most = Math.floor(limit);
      // The query and all its other readings share one cap on work.
      const entry = createEntry(index);
      const find: Find = (count, tiers) => findBest(entry, query, count, typos, dropWeak, tiers);
      const hits = respell ? withRespelt(find, query, most, respell) : find(most);
      return hits.map((hit, at) =>
        at < marked
          ? markMatch(index, hit, query, markKeywords)
          : ({ item: index.items[hit.id] } as Match<Item>),
      );
    },
  };
}
