import { MAX_NAME_LENGTH } from '../limits.js';
import { nameAt, type Index } from '../sieve/listIndex.js';
import type { Query } from './parseQuery.js';
import type { Hit } from './types.js';

/** Compares two matches of one tier, best first. */
export type Order = (a: Hit, b: Hit) => number;

/** 0 when a name holds the query as it was typed, 1 when only case or the way to write an umlaut differs, else 2. */
function unlikenessOf(written: string, typed: string): number {
  if (written.includes(typed)) return 0;
  const lower = written.toLowerCase();
  const wanted = typed.toLowerCase();
  if (lower.includes(wanted)) return 1;
  return /[äöü]/.test(lower) && lower.normalize('NFD').replaceAll('\u0308', 'e').includes(wanted) ? 1 : 2;
}

export function createOrder(index: Index, query: Query): Order {
  const typed = query.typed.normalize();
  /** This reads the name as it is written, which is slow, so it is done only for a tie and only once. */
  function looksOf(hit: Hit) {
    if (hit.looks) return hit.looks;
    const written = nameAt(index, hit.id).slice(0, MAX_NAME_LENGTH).normalize();
    return (hit.looks = { unlikeness: unlikenessOf(written, typed), length: written.length });
  }
  return (a, b) =>
    a.found.grade - b.found.grade ||
    b.weight - a.weight ||
    a.found.cost - b.found.cost ||
    a.length - b.length ||
    looksOf(a).unlikeness - looksOf(b).unlikeness ||
    looksOf(a).length - looksOf(b).length ||
    a.id - b.id;
}

/** Sorts `hits` and keeps the first `count`, one for each entry. */
export function keepBest(hits: Hit[], count: number, order: Order): Hit[] {
  const ids = new Set<number>();
  return hits.sort(order).filter(({ id }) => ids.size < count && !ids.has(id) && ids.add(id));
}
