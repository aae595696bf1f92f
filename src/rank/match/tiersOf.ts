import { SHORTEST_PART, SPELT_OUT } from './fits.js';
import { isNonsense, lastTier, MANY_TYPOS, partTiers, typoTiers } from './looseTiers.js';
import { withNumbers, withWhole } from './narrowKinds.js';
import type { Query } from './parseQuery.js';
import { phraseKinds } from './phraseKinds.js';
import { plainTiers } from './plainTiers.js';
import type { Search, Tiers } from './types.js';
import { weighTerms } from './weighTerms.js';
import { everyTerm, someTerms } from './wordKinds.js';
import { asWritten } from './writtenKinds.js';

/** A rare word spelt right is no typo: entries that have it go first, even if they lack the common words. */
function* rareFirst(search: Search, query: Query): Tiers {
  const rare = weighTerms(search, query);
  const hasWord = rare.some(({ number, letters }) => !number && letters.length >= SHORTEST_PART);
  if (!hasWord || rare.length === query.terms.length) return;
  yield [withWhole(everyTerm(query, SPELT_OUT, search.allowsTypos ? MANY_TYPOS : 0), rare)];
  if (!search.best()) yield [withWhole(someTerms(search, query), rare)];
}

/** The order of the results. The first of the `readings` is the query as it was typed. */
export function* tiersOf(search: Search, readings: [Query, ...Query[]]): Tiers {
  const { allowsTypos, best } = search;
  const [query] = readings;
  if (query.terms.length === 0) return yield [asWritten(query)];
  const read = readings.map((reading) => ({ reading, kinds: phraseKinds(reading) }));

  for (const { reading, kinds } of read) yield* withNumbers(plainTiers(search, reading, kinds), reading);
  if (query.terms.length > 1 && !best()) yield* rareFirst(search, query);
  for (const { reading, kinds } of read) yield* withNumbers(partTiers(search, reading, kinds), reading);
  if (allowsTypos) yield* withNumbers(typoTiers(search, query), query);
  if (!best() && !isNonsense(query)) yield [someTerms(search, query)];
  yield* withNumbers(lastTier(search, query, read[0]!.kinds), query);
}
