import { SHORTEST_PART, SPELT_OUT } from './fits.js';
import { isNonsense, lastTier, MANY_TYPOS, partTiers, typoTiers } from './looseTiers.js';
import { withNumbers, withWhole } from './narrowKinds.js';
import type { Query, Term } from './parseQuery.js';
import { phraseKinds } from './phraseKinds.js';
import { plainTiers } from './plainTiers.js';
import type { Search, Tiers } from './types.js';
import { weighTerms } from './weighTerms.js';
import { everyTerm, someTerms } from './wordKinds.js';
import { asWritten } from './writtenKinds.js';

/** A rare word spelt right is no typo: entries that have it go first, even if they lack the common words. */
function* rareFirst(search: Search, query: Query, rare: Term[]): Tiers {
  const hasWord = rare.some(({ number, letters }) => !number && letters.length >= SHORTEST_PART);
  if (!hasWord || rare.length === query.terms.length) return;
  yield [withWhole(everyTerm(query, SPELT_OUT, search.allowsTypos ? MANY_TYPOS : 0), rare)];
  if (!search.best()) yield [withWhole(someTerms(search, query), rare)];
}

/** The order of the results. The first of the `readings` is the query as it was typed. */
export function* tiersOf(search: Search, readings: [Query, ...Query[]]): Tiers {
  const { allowsTypos, best } = search;
  const [typed] = readings;
  if (typed.terms.length === 0) return yield [asWritten(typed)];
  const kinds = readings.map(phraseKinds);
  function* inEachReading(tiers: typeof plainTiers): Tiers {
    for (let at = 0; at < readings.length; at++)
      yield* withNumbers(tiers(search, readings[at]!, kinds[at]!), readings[at]!);
  }

  yield* inEachReading(plainTiers);
  const isOneWord = typed.terms.length === 1;
  const [query, rare] = isOneWord || best() ? [typed, []] : weighTerms(search, typed);
  yield* rareFirst(search, query, rare);
  yield* inEachReading(partTiers);
  if (allowsTypos) yield* withNumbers(typoTiers(search, query), query);
  if (!best() && !isNonsense(query)) yield [someTerms(search, query)];
  yield* withNumbers(lastTier(search, query, kinds[0]!), query);
}
