import { nameOf, type MatchRange } from '../rank/index.js';
import type { RowOptions } from './options.js';
import type { Entry } from './types.js';

type Naming = Pick<RowOptions, 'getName'>;

/** An entry to list. Without `ranges`, its matches are marked when its row asks for them. */
export interface Found {
  item: Entry;
  ranges?: MatchRange[];
}

/** What a search has found so far. */
export interface Results {
  status: 'idle' | 'loading' | 'ready' | 'failed';
  /** The query that `found` answers, which is an older one while a source loads. */
  query: string;
  found: readonly Found[];
  /** Why an array could not be ranked. */
  error?: unknown;
}

export const NO_RESULTS: Results = { status: 'idle', query: '', found: [] };

export const NO_ENTRIES: readonly Entry[] = [];

/** An entry's name, or `''` when it has no usable one. `getName` is for objects alone. */
export const nameOfEntry = (entry: Entry, { getName }: Naming) =>
  nameOf(entry as object, typeof entry === 'object' ? getName : undefined);

/** An entry as callbacks receive it. */
export const toSuggestion = (entry: Entry): object =>
  typeof entry === 'object' && entry ? entry : { name: String(entry) };

/** Whether two names differ in case at most. The lengths settle most pairs at no cost. */
export const isSameName = (a: string, b: string) =>
  a.length === b.length && a.toLowerCase() === b.toLowerCase();

/** The first entries that have a name, in the order given. */
export function takeNamed(entries: readonly Entry[], limit: number, naming: Naming): Found[] {
  const found: Found[] = [];
  for (const item of entries) {
    if (found.length >= limit) break;
    if (nameOfEntry(item, naming).trim()) found.push({ item });
  }
  return found;
}

/** The entry that a text names, in any case. One that can be chosen is preferred, then the exact spelling. */
export function findNamed(entries: readonly Entry[], text: string, options: RowOptions) {
  const wanted = text.trim();
  const named = entries
    .filter((entry) => wanted && isSameName(nameOfEntry(entry, options).trim(), wanted))
    .map((entry) => ({ name: nameOfEntry(entry, options), suggestion: toSuggestion(entry) }))
    .map((found) => ({ ...found, isDisabled: Boolean(options.isDisabled?.(found.suggestion)) }));
  const choosable = named.filter(({ isDisabled }) => !isDisabled);
  return choosable.find(({ name }) => name === wanted) ?? choosable[0] ?? named[0];
}
