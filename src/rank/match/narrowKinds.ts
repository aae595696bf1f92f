// Conditions that narrow a kind of match.
import type { Entry } from './entry.js';
import { INSIDE, OTHER_FORM } from './fits.js';
import type { Query, Term } from './parseQuery.js';
import { placeTerm } from './placeTerm.js';
import type { Found, Kind } from './types.js';
import { testFor } from './wordKinds.js';

/** Added to the grade of a match that has only part of a typed number. No other grade is as high. */
const PART_OF_NUMBER = 4;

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

/** The matches of a kind that have the query's numbers. Letters alone would take 15 for 1 5, 150 or 215. */
export function withNumbers(kind: Kind, { terms }: Query): Kind {
  const numbers = terms.filter(({ number }) => number);
  if (numbers.length === 0) return kind;
  return {
    ...kind,
    find(entry) {
      const found = kind.find(entry);
      if (!found || hasAll(entry, numbers, OTHER_FORM)) return found;
      return hasAll(entry, numbers, INSIDE) ? { ...found, grade: found.grade + PART_OF_NUMBER } : undefined;
    },
  };
}
