import { countCandidates } from '../sieve/candidates.js';
import { blocksUpTo, type Index } from '../sieve/listIndex.js';
import { keepBest, type Order } from './createOrder.js';
import type { Entry, Hit, Kind } from './types.js';

/** More than any length. `Infinity` would slow the scan, as it is not a small integer. */
const ANY_LENGTH = 1e9;

/**
 * The most work that one kind may do, in letters read times its effort, so that no list and no query can freeze the
 * page. Where its candidates would take more, each is read only as far as its share allows. Where that is less than
 * `LEAST_DEPTH`, only the shorter names are read.
 */
const MAX_WORK = 2e7;
const LEAST_DEPTH = 16;

export function createEntry(index: Index): Entry {
  const { letters, breaks } = index.keys;
  return { index, id: 0, letters, breaks, start: 0, nameEnd: 0, end: 0, reach: 0 };
}

export function moveTo(entry: Entry, id: number, depth = ANY_LENGTH): Entry {
  const { starts, lengths } = entry.index;
  entry.id = id;
  entry.start = starts[id]!;
  entry.nameEnd = entry.start + lengths[id]!;
  entry.end = starts[id + 1]!;
  entry.reach = entry.start + Math.min(entry.end - entry.start, depth);
  return entry;
}

/**
 * Adds the matches of a kind to `hits`, which come sorted, leaving out the entries that are `taken`. The result
 * holds at least the best `count`. Few entries are ever read: the sieve drops those that cannot match, and the bar
 * (the last of the best `count` so far) drops those that would not make the list if they did.
 */
export function scan(
  index: Index,
  kind: Kind,
  hits: Hit[],
  count: number,
  order: Order,
  taken: Set<number>,
): Hit[] {
  const { weights, lengths, idAt } = index;
  const { leastCost = 0, longest = ANY_LENGTH, effort = 0 } = kind;
  const candidates = index.sift(kind.tests, blocksUpTo(index, longest));
  if (candidates.length === 0) return hits;
  const isVast = index.keys.length * effort > MAX_WORK;
  const depth = isVast
    ? Math.max(LEAST_DEPTH, Math.floor(MAX_WORK / effort / countCandidates(candidates)))
    : ANY_LENGTH;
  let unread = isVast ? Math.ceil(MAX_WORK / effort / depth) : ANY_LENGTH;
  const entry = createEntry(index);
  let bar = hits[count - 1];
  for (let at = 0; at < candidates.length; at += 2) {
    for (let bits = candidates[at + 1]!; bits; bits &= bits - 1) {
      const id = idAt[32 * candidates[at]! + 31 - Math.clz32(bits & -bits)]!;
      const length = lengths[id]!;
      const weight = weights ? weights[id]! : 0;
      if (length > longest || unread-- === 0) return hits;
      if (bar && bar.found.grade === 0 && weight <= bar.weight) {
        const isOutdone = bar.found.cost < leastCost || (bar.found.cost === leastCost && length > bar.length);
        // Names only get longer from here, so only a weight could save a later one.
        if (isOutdone && !weights) return hits;
        if (isOutdone || weight < bar.weight) continue;
      }
      const found = kind.find(moveTo(entry, id, depth));
      if (!found || taken.has(id)) continue;

      // Sorting only when there are twice too many raises the bar without a heap.
      const hit = { id, found, weight, length, looks: undefined };
      if ((!bar || order(hit, bar) < 0) && hits.push(hit) >= 2 * count) {
        hits = keepBest(hits, count, order);
        bar = hits[count - 1];
      }
    }
  }
  return hits;
}
