import { readingsOf } from '../match/readingsOf.js';
import type { tiersOf } from '../match/tiersOf.js';
import type { Hit } from '../match/types.js';
import type { Respell } from '../types.js';
import { respellingsOf } from './respellingsOf.js';
import { exactTiers, goodTiers, misspeltTiers, speltRightTiers } from './tiers.js';

/** Finds the best so many matches of one query, in the usual tiers or in these. */
export type Find = (limit: number, tiers?: typeof tiersOf) => Hit[];

/**
 * The matches of a query and, unless one of them is good, those of its other readings. What is spelt right comes
 * before what is not, and of two alike the query as typed comes first.
 */
export function withRespelt(find: Find, query: string, limit: number, respell: Respell): Hit[] {
  const typed = find(limit);
  const isIn = (tiers: typeof tiersOf) => typed.length > 0 && find(1, tiers).length > 0;
  if (isIn(goodTiers)) return typed;

  const readings = respellingsOf(query, respell)
    .flatMap(readingsOf)
    .filter(({ terms }) => terms.length > 0);
  const exact = find(limit, (search) => exactTiers(search, readings));
  const others =
    exact.length > 0 ? exact : find(limit, (search, [asTyped]) => misspeltTiers(search, asTyped, readings));
  const hits = exact.length > 0 && !isIn(speltRightTiers) ? [...others, ...typed] : [...typed, ...others];
  const ids = new Set<number>();
  return hits.filter(({ id }) => ids.size < limit && !ids.has(id) && ids.add(id));
}
