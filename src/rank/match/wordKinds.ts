// The kinds of match that take the query word by word.
import * as clues from '../sieve/clues.js';
import { withClues, type Test } from '../sieve/createSifter.js';
import { GAP } from '../text/spell.js';
import { alignTypos, LETTERS_FOR_ANY_TWO_TYPOS, LETTERS_FOR_ANY_TYPO } from './alignTypos.js';
import { findSomeWords, gradeSomeWords } from './findSomeWords.js';
import { countCovered, findWords, placeTerms, toFound } from './findWords.js';
import type { Query, Term } from './parseQuery.js';
import * as fits from './placeTerm.js';
import { asWord, looksShort } from './shortForms.js';
import type { Kind } from './types.js';

/** Reading for typos is about this many times the work of reading without. */
const TYPO_EFFORT = 8;

/** The most typos in a term of a match that leaves other terms out. */
const TYPOS_IN_PART = 2;

const UNLIKELY_TYPOS = 30;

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
  if (worst >= fits.SPELT_OUT) {
    test.push(withClues([clues.abbreviationClue(first), clues.wordStartClue(first)]));
  }
  if (worst >= fits.CUT_OFF) test.push(withClues(clues.beginningClues(letters.slice(0, fits.SHORTEST_PART))));
  const typos = Math.min(maxTypos, term.typos);
  if (typos && letters.length >= LETTERS_FOR_ANY_TYPO) test.push(withClues(clues.typoClues(letters), typos));
  else if (typos)
    for (const other of letters.slice(1))
      test.push(withClues([clues.wordStartClue(first), clues.letterClue(other)]));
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
      return isWholeName && found.isWhole && !found.grade ? { ...found, cost: 1 } : undefined;
    },
  };
}

/** The whole name with so many typos, or its beginning with one. Short words get their typos this way. */
export function misspeltPhrase(
  { phrase: { letters }, breaks }: Query,
  typos: number,
  mustBeWhole: boolean,
): Kind {
  const gaps = breaks.filter((before) => before === GAP).length;
  const tests = [[withClues(clues.typoClues(letters), typos)]];
  if (typos > 1 && letters.length < LETTERS_FOR_ANY_TWO_TYPOS)
    tests.unshift([withClues([clues.fieldStartClue(letters[0]!)])]);
  return {
    tests,
    longest: mustBeWhole ? letters.length + typos : undefined,
    find(entry) {
      const { start, nameEnd } = entry;
      const aligned =
        nameEnd - start >= letters.length - typos && alignTypos(entry, letters, start, typos, gaps);
      if (!aligned) return;
      const { cost, end, spaces } = aligned;
      if (end < nameEnd && (spaces || mustBeWhole)) return;
      return { grade: 0, cost: fits.MISSPELT + cost, isWhole: entry.breaks[end]! > 0, spans: [[start, end]] };
    },
  };
}

/** The name is the query's first terms, exactly. It costs as much as two rather unlikely typos. */
export function leadingName({ phrase: { letters }, breaks }: Query): Kind {
  return {
    tests: [[withClues([clues.fieldStartClue(letters[0]!)])]],
    longest: letters.length - 1,
    find(entry) {
      const { start, nameEnd } = entry;
      const length = nameEnd - start;
      if (
        breaks[length] === GAP &&
        length >= fits.SHORTEST_PART &&
        fits.countAlike(entry, letters, start) === length
      )
        return { grade: 0, cost: UNLIKELY_TYPOS, isWhole: true, spans: [[start, nameEnd]] };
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
