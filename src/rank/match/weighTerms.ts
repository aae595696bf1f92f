// Tells the terms that pick out an entry from those that much of the list has.
import { IN_SAMPLE } from '../sieve/clues.js';
import { withClues } from '../sieve/createSifter.js';
import { SAMPLE_SIZE } from '../sieve/sieve.js';
import { BEGINS, OTHER_FORM, SHORTEST_PART } from './fits.js';
import { typosFor, type Query, type Term } from './parseQuery.js';
import { placeTerm } from './placeTerm.js';
import type { Found, Kind, Search } from './types.js';
import { testFor } from './wordKinds.js';

/** A word is common when this share of the entries have it, and at least `FEWEST` do. */
const COMMON = 0.02;
const FEWEST = 3;

/** A word is shared when more than so many entries have it: half of a short list, and a tenth of a long one. */
const sharedAbove = (size: number) => Math.max(Math.min(size / 2, 10 + size / 10), size < FEWEST ? 1 : 2);

const COUNTED: Found = { grade: 0, cost: 0, isWhole: true, spans: [] };

/** The entries of the sample that have a term. */
function inSample(term: Term): Kind {
  const worst = term.isOpen && term.letters.length >= SHORTEST_PART ? BEGINS : OTHER_FORM;
  return {
    tests: [[withClues([IN_SAMPLE])], testFor(term, worst)],
    find: (entry) => placeTerm(entry, term, worst, 0, []) && COUNTED,
  };
}

/** Marks the query's shared terms, and returns its rare ones: every number, and the words that are not common. */
export function weighTerms({ index, count }: Search, { terms, phrase }: Query): Term[] {
  const size = Math.min(SAMPLE_SIZE, index.idAt.length);
  const rare: Term[] = [];
  const unshared: number[] = [];
  for (const term of terms) {
    const holders = count(inSample(term), size);
    term.isShared ||= holders > sharedAbove(size);
    if (!term.isShared) unshared.push(...term.letters);
    if (term.number || holders < Math.max(FEWEST, COMMON * size)) rare.push(term);
  }
  // However long the shared words are, they earn the others only one typo.
  phrase.typos = Math.min(phrase.typos, typosFor(unshared, false) + 1);
  return rare;
}
