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

/** Gives the query with its shared terms marked, and its rare terms: every number, and the words that are not common. */
export function weighTerms({ index, count }: Search, query: Query): [query: Query, rare: Term[]] {
  const size = Math.min(SAMPLE, index.idAt.length);
  const counts = query.terms.map((term) => count(inSample(term, size / index.idAt.length), size));

  const terms = query.terms.map((term, at) => ({
    ...term,
    isShared: term.isShared || counts[at]! > sharedAbove(size),
  }));
  // However long the shared words are, they earn the others only one typo.
  const ownLetters = terms.flatMap(({ isShared, letters }) => (isShared ? [] : letters));
  const phrase = { ...query.phrase, typos: Math.min(query.phrase.typos, typosFor(ownLetters, false) + 1) };
  return [
    { ...query, terms, phrase },
    terms.filter(({ number }, at) => number || counts[at]! < Math.max(FEWEST, COMMON * size)),
  ];
}
