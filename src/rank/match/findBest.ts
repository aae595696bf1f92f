import { createOrder, keepBest } from './createOrder.js';
import type { Entry } from './entry.js';
import { readingsOf } from './readingsOf.js';
import { scan } from './scan.js';
import { tiersOf } from './tiersOf.js';
import type { Hit, Kind, Tier } from './types.js';

/** However little work is left, a kind of match may do enough to read a few short names. */
const LEAST_STEPS = 20_000;

/** The best `limit` matches. Tiers are tried best first, so the costly ones run only while there is room. */
export function findBest(
  entry: Entry,
  text: string,
  limit: number,
  allowsTypos: boolean,
  dropWeak: boolean,
  tiers = tiersOf,
): Hit[] {
  const { index } = entry;
  const readings = readingsOf(text);
  const order = createOrder(index, readings[0]);
  const chosen: Hit[] = [];
  const taken = new Set<number>();

  /** Each kind may use half of the steps that are left, so a costly one cannot starve those after it. */
  function scanKind(kind: Kind, hits: Hit[], count: number, skipped: Set<number>): Hit[] {
    const reserved = entry.steps - Math.max(LEAST_STEPS, entry.steps >> 1);
    entry.steps -= reserved;
    hits = scan(entry, kind, hits, count, order, skipped);
    entry.steps += reserved;
    return hits;
  }

  function bestOfTier(tier: Tier, count: number): Hit[] {
    let hits: Hit[] = [];
    for (const kind of tier) {
      hits = scanKind(kind, hits, kind.gradeAll ? index.idAt.length : count, taken);
      if (kind.gradeAll) hits = kind.gradeAll(hits);
      if (hits.length > 1) hits = keepBest(hits, count, order);
    }
    return hits;
  }

  const best = () => chosen[0]?.found;
  const count = (kind: Kind, most: number) => Math.min(most, scanKind(kind, [], most, new Set()).length);
  for (const tier of tiers({ index, allowsTypos, dropWeak, best, count }, readings)) {
    for (const hit of bestOfTier(tier, limit - chosen.length)) {
      chosen.push(hit);
      taken.add(hit.id);
    }
    if (chosen.length >= limit) break;
  }
  return chosen;
}
