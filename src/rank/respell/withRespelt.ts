import { readingsOf } from '../match/readingsOf.js';
import type { tiersOf } from '../match/tiersOf.js';
import type { Hit } from '../match/types.js';
import type { Respell } from '../types.js';
import { keepKnownWords } from './keepKnownWords.js';
import { respellingsOf } from './respellingsOf.js';
import { exactTiers, goodTiers, misspeltTiers, speltRightTiers } from './tiers.js';

/** Finds the best so many matches of one query, in the usual tiers or in these. */
export type Find = (limit: number, tiers?: typeof tiersOf) => Hit[];

/** One list often has a Chinese character in several forms, and a match for one must not hide the others. */
export const mayHaveVariants = (query: string) => /\p{sc=Han}/u.test(query);

/**
 * The matches of a query and, unless one of them is good, those of its other readings. What is spelt right comes
 * before what is not, and of two alike the query as typed comes first.
 */
export function withRespelt(find: Find, query: string, limit: number, respell: Respell): Hit[] {
  const typed = find(limit);
  const isIn = (tiers: typeof tiersOf) => typed.length > 0 && find(1, tiers).length > 0;
  const isGood = isIn(goodTiers);
  if (isGood && !mayHaveVariants(query)) return typed;

  const isKnown = (word: string) => find(1, (search) => goodTiers(search, readingsOf(word))).length > 0;
  const readings = keepKnownWords(query, respellingsOf(query, respell), isKnown)
    .flatMap(readingsOf)
    .filter(({ terms }) => terms.length > 0);
  if (readings.length === 0) return typed;

  function inOrder(): Hit[] {
    if (isGood) return [...find(limit, (search, own) => exactTiers(search, [...own, ...readings])), ...typed];
    const exact = find(limit, (search) => exactTiers(search, readings));
    if (exact.length > 0) return isIn(speltRightTiers) ? [...typed, ...exact] : [...exact, ...typed];
    return [...typed, ...find(limit, (search, [asTyped]) => misspeltTiers(search, asTyped, readings))];
  }
  const ids = new Set<number>();
  return inOrder().filter(({ id }) => ids.size < limit && !ids.has(id) && ids.add(id));
}
