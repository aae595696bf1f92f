import type { Index } from '../sieve/listIndex.js';
import { createOrder, keepBest } from './createOrder.js';
import type { Query } from './parseQuery.js';
import { scan } from './scan.js';
import { tiersOf } from './tiersOf.js';
import type { Hit, Kind, Tier } from './types.js';

/** The best `limit` matches. Tiers are tried best first, so the costly ones run only while there is room. */
export function findBest(
  index: Index,
  query: Query,
  limit: number,
  allowsTypos: boolean,
  dropWeak: boolean,
): Hit[] {
  const order = createOrder(index, query);
  const chosen: Hit[] = [];
  const taken = new Set<number>();

  function bestOfTier(tier: Tier, count: number): Hit[] {
    let hits: Hit[] = [];
    for (const kind of tier) {
      hits = scan(index, kind, hits, kind.gradeAll ? index.idAt.length : count, order, taken);
      if (kind.gradeAll) hits = kind.gradeAll(hits);
      if (hits.length > 1) hits = keepBest(hits, count, order);
    }
    return hits;
  }

  const best = () => chosen[0]?.found;
  const has = (kind: Kind) => scan(index, kind, [], 1, order, new Set()).length > 0;
  for (const tier of tiersOf({ index, query, allowsTypos, dropWeak, best, has })) {
    for (const hit of bestOfTier(tier, limit - chosen.length)) {
      chosen.push(hit);
      taken.add(hit.id);
    }
    if (chosen.length >= limit) break;
  }
  return chosen;
}
