// Tells the terms that pick out an entry from those that much of the list has.
import { BEGINS, OTHER_FORM, SHORTEST_PART } from './fits.js';
import { typosFor, type Query, type Term } from './parseQuery.js';
import { placeTerm } from './placeTerm.js';
import type { Found, Kind, Search } from './types.js';
import { testFor } from './wordKinds.js';

/** A longer list is judged by about this many of its entries. */
const SAMPLE = 1000;

/** Its multiples are spread evenly between the integers, so a sample follows no pattern of the list. */
const GOLDEN_RATIO = 1.618033988749895;

/** A word is common when this share of the entries have it, and at least `FEWEST` do. */
const COMMON = 0.02;
const FEWEST = 3;

/** A word is shared when more than so many entries have it: half of a short list, and a tenth of a long one. */
const sharedAbove = (size: number) => Math.max(Math.min(size / 2, 10 + size / 10), size < FEWEST ? 1 : 2);

const COUNTED: Found = { grade: 0, cost: 0, isWhole: true, spans: [] };

/** The entries that have a term, out of this share of the list. */
function inSample(term: Term, share: number): Kind {
  const worst = term.isOpen && term.letters.length >= SHORTEST_PART ? BEGINS : OTHER_FORM;
  return {
    tests: [testFor(term, worst)],
    find: (entry) =>
      (entry.id * GOLDEN_RATIO) % 1 < share && placeTerm(entry, term, worst, 0, []) ? COUNTED : undefined,
  };
}

/** Marks the query's shared terms, and returns its rare ones: every number, and the words that are not common. */
export function weighTerms({ index, count }: Search, { terms, phrase }: Query): Term[] {
  const size = Math.min(SAMPLE, index.idAt.length);
  const rare: Term[] = [];
  const unshared: number[] = [];
  for (const term of terms) {
    const holders = count(inSample(term, size / index.idAt.length), size);
    term.isShared ||= holders > sharedAbove(size);
    if (!term.isShared) unshared.push(...term.letters);
    if (term.number || holders < Math.max(FEWEST, COMMON * size)) rare.push(term);
  }
  // However long the shared words are, they earn the others only one typo.
  phrase.typos = Math.min(phrase.typos, typosFor(unshared, false) + 1);
  return rare;
}
