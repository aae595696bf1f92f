import { MAX_NAME_LENGTH } from '../limits.js';
import { nameAt, type ListIndex } from '../sieve/listIndex.js';
import { composed } from '../text/fold.js';
import { compareNames } from './compareNames.js';
import type { Query } from './parseQuery.js';
import type { Hit } from './types.js';

/** Compares two matches of one tier, best first. */
export type Order = (a: Hit, b: Hit) => number;

/** 0 when a name holds the query as it was typed, 1 when only case differs, and otherwise 2. */
const unlikenessOf = (written: string, typed: string) =>
  written.includes(typed) ? 0 : written.toLowerCase().includes(typed.toLowerCase()) ? 1 : 2;

export function createOrder(index: ListIndex, query: Query): Order {
  const typed = composed(query.typed);
  /** This reads the name as it is written, which is slow, so it is done only for a tie and only once. */
  function looksOf(hit: Hit) {
    if (hit.looks) return hit.looks;
    const written = composed(nameAt(index, hit.id).slice(0, MAX_NAME_LENGTH));
    return (hit.looks = { unlikeness: unlikenessOf(written, typed), length: written.length });
  }
  return (a, b) =>
    a.found.grade - b.found.grade ||
    b.weight - a.weight ||
    a.found.cost - b.found.cost ||
    compareNames(index, a.id, b.id) ||
    looksOf(a).unlikeness - looksOf(b).unlikeness ||
    looksOf(a).length - looksOf(b).length ||
    a.id - b.id;
}

/** Sorts `hits` and keeps the first `count`, one for each entry. */
export function keepBest(hits: Hit[], count: number, order: Order): Hit[] {
  const ids = new Set<number>();
  return hits.sort(order).filter(({ id }) => ids.size < count && !ids.has(id) && ids.add(id));
}
