import {
  createRanker,
  searchEarly,
  type LayerSearchOptions,
  type Ranker,
  type RankerFactory,
  type RankerOptions,
  type Respell,
} from '../rank/index.js';
import { nameOfEntry, toSuggestion } from './entries.js';
import type { RowOptions } from './options.js';
import type { Entry } from './types.js';

export type IndexOptions = Pick<RowOptions, 'getName' | 'getKeywords' | 'getWeight' | 'typos'> & {
  ranker?: RankerFactory<Entry>;
  respell?: Respell;
};

/** A ranker, and what it was built from. */
export interface CachedRanker {
  ranker: Ranker<Entry>;
  entries: readonly Entry[];
  /** All that the ranking depends on, as one flat list. */
  traits: unknown[];
}

/** How many differently ranked indexes are kept for one array. */
const KEPT_PER_ARRAY = 4;

/** Inputs that are given the same array share its indexes, which go when the array does. */
const shared = new WeakMap<readonly Entry[], CachedRanker[]>();

/** The most matches that are marked as they are found. The rows after them are marked when they are shown. */
const MARKED = 100;

function toReaders(options: IndexOptions): RankerOptions<Entry> {
  const { getName, getKeywords, getWeight, typos, respell } = options;
  return {
    getName: getName && ((entry) => nameOfEntry(entry, options)),
    getKeywords: getKeywords && ((entry) => getKeywords(toSuggestion(entry))),
    getWeight: getWeight && ((entry) => getWeight(toSuggestion(entry))),
    typos,
    respell,
  };
}

/** What the index will answer, if that can be told before it is built. It can for most first keys. */
export const searchUnindexed = (
  entries: readonly Entry[],
  options: IndexOptions,
  query: string,
  limit: number,
) =>
  options.ranker ? undefined : searchEarly(entries, toReaders(options), query, { limit, dropWeak: true });

/**
 * An index for these entries: the previous or a shared one if it would rank them alike, or else a new one.
 * Arrays and getters are often new on every render, and reading them through costs far less than indexing.
 */
export function findIndex(
  entries: readonly Entry[],
  options: IndexOptions,
  previous?: CachedRanker,
): CachedRanker {
  const { ranker: create = createRanker, getKeywords, getWeight, typos, respell } = options;

  function everyTrait(visit: (trait: unknown) => unknown): boolean {
    if (!visit(create) || !visit(typos) || !visit(respell) || !visit(entries.length)) return false;
    for (let at = 0; at < entries.length; at++) {
      const entry = entries[at];
      const name = nameOfEntry(entry, options);
      if (!visit(name)) return false;
      if (name && getWeight && !visit(getWeight(toSuggestion(entry)))) return false;
      if (name && getKeywords && !visit(getKeywords(toSuggestion(entry)))) return false;
    }
    return true;
  }

  function ranksAlike(index?: CachedRanker) {
    let at = 0;
    return index && everyTrait((trait) => isEqual(trait, index.traits[at++])) && at === index.traits.length;
  }

  const known = shared.get(entries) ?? [];
  const alike = [previous, ...known].find(ranksAlike);
  if (alike) return alike;
  const index: CachedRanker = { ranker: create(entries, toReaders(options)), entries, traits: [] };
  everyTrait((trait) => index.traits.push(trait));
  shared.set(entries, [index, ...known].slice(0, KEPT_PER_ARRAY));
  return index;
}

/** Searches an index, which may have been built from an earlier copy of the list, for the latest's entries. */
export function searchIndex(
  { ranker, entries }: CachedRanker,
  latest: readonly Entry[],
  query: string,
  limit: number,
) {
  const how: LayerSearchOptions = { limit, dropWeak: true, ...(limit > MARKED && { marked: MARKED }) };
  const matches = ranker.search(query, how);
  if (entries === latest) return matches;
  const counterparts = new Map(matches.map(({ item }) => [item, item]));
  for (let at = 0; at < entries.length; at++) {
    if (counterparts.has(entries[at])) counterparts.set(entries[at], latest[at]);
  }
  return matches.map(({ item, ranges }) => ({ item: counterparts.get(item), ranges }));
}

const isEqual = (a: unknown, b: unknown): boolean =>
  Object.is(a, b) || (Array.isArray(a) && Array.isArray(b) && a.join('\n') === b.join('\n'));
