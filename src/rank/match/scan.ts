import { blocksUpTo } from '../sieve/listIndex.js';
import { compareNames } from './compareNames.js';
import { keepBest, type Order } from './createOrder.js';
import { moveTo, STEPS, type Entry } from './entry.js';
import type { Hit, Kind } from './types.js';

/** More than any length. `Infinity` would slow the scan, as it is not a small integer. */
const ANY_LENGTH = 1e9;

/**
 * Adds the matches of a kind to `hits`, which come sorted, leaving out the entries that are `taken`. The result
 * holds at least the best `count`. Few entries are ever read: the sieve drops those that cannot match, and the bar
 * (the last of the best `count` so far) drops those that would not make the list if they did.
 * When `entry` runs out of steps, the longer names are left unread.
 */
export function scan(
  entry: Entry,
  kind: Kind,
  hits: Hit[],
  count: number,
  order: Order,
  taken: Set<number>,
): Hit[] {
  const { index } = entry;
  const { weights, lengths, leads, idAt } = index;
  const { tests, find, gradeAll, leastCost = 0, longest = ANY_LENGTH } = kind;
  const candidates = index.sift(tests, blocksUpTo(index, longest));
  let bar = hits[count - 1];
  for (let at = 0; at < candidates.length; at += 2) {
    for (let bits = candidates[at + 1]!; bits; bits &= bits - 1) {
      const id = idAt[32 * candidates[at]! + 31 - Math.clz32(bits & -bits)]!;
      const weight = weights ? weights[id]! : 0;
      if (lengths[id]! > longest) continue;
      if (bar && bar.found.grade === 0 && weight <= bar.weight) {
        if (weight < bar.weight) continue;
        const { cost } = bar.found;
        // Leads only get longer from here, so only a weight could save a later name.
        if (!weights && (cost < leastCost || (cost === leastCost && leads[id]! > leads[bar.id]!)))
          return hits;
        if (cost < leastCost || (cost === leastCost && compareNames(index, id, bar.id) > 0)) continue;
      }
      const found = find(moveTo(entry, id));
      if (entry.steps < 0) return hits;
      if (!found || taken.has(id)) continue;

      const hit = { id, found, weight, looks: undefined };
      entry.steps -= STEPS.letter * lengths[id]!;
      if (bar && order(hit, bar) >= 0) continue;
      // A result pays for an ordinary reading, so that the longest list can be searched with no limit.
      if (!gradeAll) entry.steps += STEPS.result;
      // Sorting only when there are twice too many raises the bar without a heap.
      if (hits.push(hit) >= 2 * count) {
        hits = keepBest(hits, count, order);
        bar = hits[count - 1];
      }
    }
  }
  return hits;
}
