// Conditions that narrow a kind of match.
import type { Entry } from './entry.js';
import { INSIDE, OTHER_FORM } from './fits.js';
import type { Query, Term } from './parseQuery.js';
import { placeTerm } from './placeTerm.js';
import type { Found, Kind, Tiers } from './types.js';
import { testFor } from './wordKinds.js';

/** Added to the grade of a match whose number is longer than the typed one, or negative. No other is as high. */
const INEXACT_NUMBER = 4;

export function* narrowed(tiers: Tiers, narrow: (kind: Kind) => Kind): Tiers {
  for (const tier of tiers) yield tier.map(narrow);
}

/** The matches of a kind that meet a condition. */
export const only = (kind: Kind, isKept: (entry: Entry, found: Found) => boolean): Kind => ({
  ...kind,
  find(entry) {
    const found = kind.find(entry);
    return found && isKept(entry, found) ? found : undefined;
  },
});

const hasAll = (entry: Entry, terms: Term[], worst: number) =>
  terms.every((term) => placeTerm(entry, term, worst, 0, []));

/** The matches of a kind that have each of these terms as a whole word or an equal number. */
export const withWhole = (kind: Kind, terms: Term[]): Kind => ({
  ...kind,
  tests: [...terms.map((term) => testFor(term, OTHER_FORM)), ...kind.tests],
  find: (entry) => (hasAll(entry, terms, OTHER_FORM) ? kind.find(entry) : undefined),
});

/** Keeps the matches that have the query's numbers. Letters alone would take 15 for 1 5, 150 or 215. */
export function withNumbers(tiers: Tiers, { terms }: Query): Tiers {
  const numbers = terms.filter(({ number }) => number);
  if (numbers.length === 0) return tiers;
  const isUnsigned = numbers.every(({ number }) => !number!.wrongSign);
  return narrowed(tiers, (kind) => ({
    ...kind,
    find(entry) {
      const found = kind.find(entry);
      const isOtherSign = isUnsigned && entry.index.negatives.has(entry.id);
      if (!found || (!isOtherSign && hasAll(entry, numbers, OTHER_FORM))) return found;
      return hasAll(entry, numbers, INSIDE) ? { ...found, grade: found.grade + INEXACT_NUMBER } : undefined;
    },
  }));
}
