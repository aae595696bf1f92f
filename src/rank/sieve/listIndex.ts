import type { Keys } from '../text/keys.js';
import type { Sifter } from './createSifter.js';

/**
 * A list made ready for searching. An entry's id is its position in the list. It is stored in columns, because
 * an object for each entry would double the memory.
 */
export interface Index<Item = unknown> {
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
  /** The id in each place of the sieve. Shorter names come first, so that a search can stop early. */
  idAt: Int32Array;
  sift: Sifter;
}

export const nameAt = ({ names, items }: Pick<Index, 'names' | 'items'>, id: number) =>
  (id < names.length ? names[id] : undefined) ?? (items[id] as string);

/** How many of the sieve's blocks hold a name with a key of up to this length. */
export function blocksUpTo({ idAt, lengths }: Index, length: number): number {
  let low = 0;
  for (let high = Math.ceil(idAt.length / 32); low < high;) {
    const middle = (low + high) >> 1;
    if (lengths[idAt[32 * middle]!]! <= length) low = middle + 1;
    else high = middle;
  }
  return low;
}
