// The kinds of match that take the query word by word.
import * as clues from '../sieve/clues.js';
import { withClues, type Test } from '../sieve/createSifter.js';
import { LETTERS_FOR_ANY_TYPO } from './alignTypos.js';
import { findSomeWords, gradeSomeWords } from './findSomeWords.js';
import { countCovered, findWords, placeTerms, toFound } from './findWords.js';
import type { Query, Term } from './parseQuery.js';
import { FIRST_WORDS } from './findPhrase.js';
import * as fits from './placeTerm.js';
import { asWord, looksShort } from './shortForms.js';
import type { Kind } from './types.js';

/** Reading for typos is about this many times the work of reading without. */
const TYPO_EFFORT = 8;

/** The most typos in a term of a match that leaves other terms out. */
const TYPOS_IN_PART = 2;

/** What an entry must show for a term to fit it no worse than `worst`, or with so many typos. */
function testFor(term: Term, worst: number, maxTypos = 0): Test {
  const { letters } = term;
  const first = letters[0]!;
  const isInside = worst >= fits.insideFit(term);
  const test = [withClues(isInside ? clues.runClues(letters) : clues.beginningClues(letters))];
  for (const form of term.forms) test.push(withClues(clues.beginningClues(form)));
  if (term.isNumber) return test;

  if (worst >= fits.SHORTENED && looksShort(asWord(letters)))
    test.push(withClues(clues.letterClues(letters, [clues.wordStartClue(first)])));
  if (worst >= fits.SPELT_OUT)
    test.push(withClues([clues.abbreviationClue(first), clues.wordStartClue(first)]));
  if (worst >= fits.CUT_OFF) test.push(withClues(clues.beginningClues(letters.slice(0, fits.SHORTEST_PART))));
  const typos = Math.min(maxTypos, term.typos);
  if (typos && letters.length >= LETTERS_FOR_ANY_TYPO) test.push(withClues(clues.typoClues(letters), typos));
  else if (typos) {
    // A term this short starts right, and keeps at least one of its other letters.
    for (const other of letters.slice(1))
      test.push(withClues([clues.wordStartClue(first), clues.letterClue(other)]));
  }
  return test;
}

/** Every term fits a word no worse than `worst`, with so many typos between them. */
export const everyTerm = ({ terms }: Query, worst: number, typos = 0): Kind => ({
  tests: terms.map((term) => testFor(term, worst, typos)),
  effort: terms.length * (typos ? TYPO_EFFORT * typos : 1),
  find: (entry) => findWords(entry, terms, worst, typos),
});

/** The terms are the whole name, though some are written short: "saint paul" for St. Paul. */
export function nameInOtherWords({ terms, phrase }: Query): Kind {
  const last = terms.find(({ position }) => position === terms.length - 1)!;
  const edges = [
    withClues([clues.fieldStartClue(phrase.letters[0]!), clues.wordEndClue(phrase.letters.at(-1)!)]),
  ];
  return {
    tests: [[withClues(clues.beginningClues(last.letters))], edges],
    effort: terms.length,
    find(entry) {
      const places = placeTerms(entry, terms, fits.SPELT_OUT, 0);
      if (places?.[0]!.start !== entry.start || places.at(-1)!.fit !== fits.WHOLE) return;
      const isInOrder = places.every(({ start }, at) => !at || start === places[at - 1]!.end);
      const found = toFound(entry, places);
      const isWholeName = isInOrder && countCovered(entry, places) === entry.nameEnd - entry.start;
      return isWholeName && found.isWhole && !found.grade ? { ...found, cost: FIRST_WORDS } : undefined;
    },
  };
}

/** Some of the terms fit. */
export function someTerms(
  { terms }: Query,
  allowsTypos: boolean,
  listLength: number,
  dropWeak: boolean,
): Kind {
  const typos = allowsTypos ? TYPOS_IN_PART : 0;
  return {
    tests: [terms.flatMap((term) => testFor(term, fits.SAME_STEM, typos))],
    effort: terms.length * TYPO_EFFORT * 2,
    find: (entry) => findSomeWords(entry, terms, typos),
    gradeAll: (hits) => gradeSomeWords(hits, terms, listLength, dropWeak),
  };
}
