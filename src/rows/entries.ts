import { nameOf, type MatchRange } from '../rank/index.js';
import type { RowOptions } from './options.js';
import type { Entry } from './types.js';

type Naming = Pick<RowOptions, 'getName'>;

/** An entry to list. Without `ranges`, its matches are marked when its row asks for them. */
export interface Found {
  item: Entry;
  ranges?: MatchRange[];
  /** Which of a source's pages or batches brought it. */
  batch?: number;
}

/** What a search has found so far. */
export interface Results {
  status: 'idle' | 'loading' | 'ready' | 'failed';
  /** The query that `found` answers, or `null` before any answer. It is an older one while a source loads. */
  query: string | null;
  found: readonly Found[];
  /** Why an array could not be ranked. */
  error?: unknown;
}

export const NO_RESULTS: Results = { status: 'idle', query: null, found: [] };

export const NO_ENTRIES: readonly Entry[] = [];

/** An entry's name, or `''` when it has no usable one. `getName` is for objects alone. */
export const nameOfEntry = (entry: Entry, { getName }: Naming) =>
  nameOf(entry as object, typeof entry === 'object' ? getName : undefined);

/** An entry as callbacks receive it. */
export const toSuggestion = (entry: Entry): object =>
  typeof entry === 'object' && entry ? entry : { name: String(entry) };

/** The first entries that have a name, in the order given. */
export function takeNamed(batches: readonly (readonly Entry[])[], limit: number, naming: Naming): Found[] {
  const found: Found[] = [];
  for (const [batch, entries] of batches.entries()) {
    for (const item of entries) {
      if (found.length >= limit) return found;
      if (nameOfEntry(item, naming).trim()) found.push({ item, batch });
    }
  }
  return found;
}
