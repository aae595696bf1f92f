import type { Keys } from '../text/keys.js';
import { BETWEEN_KEYWORDS } from '../text/keywordsOf.js';
import type { Sifter } from './createSifter.js';

/**
 * A list made ready for searching. An entry's id is its position in the list. It is stored in columns, because
 * an object for each entry would double the memory.
 */
export interface ListIndex<Item = unknown> {
  /** The entries, as they were when indexing began. */
  items: Item[];
  /** By id: the name as it is written, unless the entry is its own name. Read it with `nameAt`. */
  names: string[];
  /** By id: the keywords as they are written, joined. Empty when no entry has any. */
  keywords: string[];
  /** By id, when there is a `getWeight`. */
  weights: Float64Array | undefined;
  /** The key of each entry's name, followed by those of its keywords. */
  keys: Keys;
  /** By id: where its keys start. They end where the next entry's start. */
  starts: Int32Array;
  /** By id: the length of its name's key. */
  lengths: Uint16Array;
  /** By id: its lead, which is how many letters of its name come before any number. */
  leads: Uint16Array;
  /** The ids of the names whose first number is below zero. */
  negatives: Set<number>;
  /** The id in each place of the sieve. Shorter leads come first, so that a search can stop early. */
  idAt: Int32Array;
  sift: Sifter;
}

export const nameAt = ({ names, items }: Pick<ListIndex, 'names' | 'items'>, id: number) =>
  (id < names.length ? names[id] : undefined) ?? (items[id] as string);

/** An entry's name and then its keywords, as they are written. */
export const fieldsAt = (index: ListIndex, id: number) => [
  nameAt(index, id),
  ...(index.keywords[id]?.split(BETWEEN_KEYWORDS) ?? []),
];

/** How many of the sieve's blocks can hold a name with a key of up to this length. */
export function blocksUpTo({ idAt, leads }: ListIndex, length: number): number {
  let low = 0;
  for (let high = Math.ceil(idAt.length / 32); low < high;) {
    const middle = (low + high) >> 1;
    if (leads[idAt[32 * middle]!]! <= length) low = middle + 1;
    else high = middle;
  }
  return low;
}
