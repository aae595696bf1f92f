// The kinds of match that take the query word by word.
import * as clues from '../sieve/clues.js';
import { withClues, type Test } from '../sieve/createSifter.js';
import { codesOf, POINT, ZERO } from '../text/letters.js';
import { LETTERS_FOR_ANY_TYPO } from './alignTypos.js';
import { findSomeWords, gradeSomeWords } from './findSomeWords.js';
import { countCovered, findWords, placeTerms, toFound } from './findWords.js';
import type { Query, Term } from './parseQuery.js';
import { FIRST_WORDS } from './findPhrase.js';
import * as fits from './fits.js';
import { LONGEST_COUNTRY_CODE } from './fitPhone.js';
import type { TypedNumber } from './parseNumber.js';
import { insideFit } from './placeTerm.js';
import { asWord, lacksVowels, looksShort } from './shortForms.js';
import type { Kind, Search } from './types.js';

/** The most typos in a term of a match that leaves other terms out. */
const TYPOS_IN_PART = 2;

/** An entry with a number has its significant digits, or those that follow a phone number's country code. */
function testForNumber({ typed, digits, parts, phone }: TypedNumber, isWhole: boolean): Test {
  const runs = parts.flatMap(({ value }) => value.split('.'));
  const inRuns = runs.flatMap((run) => clues.runClues(codesOf(run)));
  const value = codesOf(runs[0]!);
  // An equal integer has the same ends, unless it has leading zeros or is written as a decimal.
  const shapes =
    isWhole && runs.length === 1
      ? [
          ...[value[0]!, ZERO].map((first) => [clues.wordStartClue(first), clues.wordEndClue(value.at(-1)!)]),
          [clues.letterClue(POINT)],
        ]
      : [[]];
  const test = shapes.map((shape) => withClues([...inRuns, ...shape]));
  // What is typed as thousands may be the beginning of a decimal.
  if (typed.includes(',')) test.push(withClues(clues.letterClues(digits)));
  if (phone) test.push(withClues(clues.runClues(codesOf(phone.digits.slice(LONGEST_COUNTRY_CODE)))));
  return test;
}

/** An entry with a word that stands for these letters: an abbreviation or, from `CUT_OFF`, an initial or a stem. */
function testForShorter(letters: number[], worst: number): Test {
  const abbreviated = [clues.abbreviationClue(letters[0]!), clues.wordStartClue(letters[0]!)];
  if (worst >= fits.CUT_OFF)
    return [withClues(abbreviated), withClues(clues.beginningClues(letters.slice(0, fits.SHORTEST_PART)))];
  if (letters.length < fits.SHORTEST_PART) return [];
  // It ends as the letters do (rd, road), or is their first consonants (st, street).
  const test = [withClues([...abbreviated, clues.wordEndClue(letters.at(-1)!)])];
  const firstTwo = letters.slice(0, 2);
  if (lacksVowels(asWord(firstTwo), 0)) test.push(withClues(clues.runClues(firstTwo, abbreviated)));
  return test;
}

/** What an entry must show for a term to fit it no worse than `worst`, or with so many typos. */
export function testFor(term: Term, worst: number, maxTypos = 0): Test {
  if (term.number) return testForNumber(term.number, worst <= fits.OTHER_FORM);
  const { letters } = term;
  const first = letters[0]!;
  const isInside = worst >= insideFit(term);
  const test = [withClues(isInside ? clues.runClues(letters) : clues.beginningClues(letters))];
  for (const form of term.forms) test.push(withClues(clues.beginningClues(form)));

  if (worst >= fits.SHORTENED && looksShort(asWord(letters)))
    test.push(withClues(clues.letterClues(letters, [clues.wordStartClue(first)])));
  if (worst >= fits.SPELT_OUT) test.push(...testForShorter(letters, worst));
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
  find: (entry) => findWords(entry, terms, worst, typos),
});

/** The terms are the whole name, though some are written short: "saint paul" for St. Paul. */
export function nameInOtherWords({ terms }: Query): Kind {
  const last = terms.find(({ position }) => position === terms.length - 1)!;
  const first = terms.find(({ position }) => position === 0)!;
  const edges = [
    ...(first.number ? [] : [clues.fieldStartClue(first.letters[0]!)]),
    ...(last.number ? [] : [clues.wordEndClue(last.letters.at(-1)!)]),
  ];
  return {
    tests: [testFor(last, fits.WHOLE), [withClues(edges)], testFor(first, fits.SPELT_OUT)],
    find(entry) {
      const places = placeTerms(entry, terms, fits.SPELT_OUT, 0);
      if (places?.[0]!.start !== entry.start) return;
      if (places.at(-1)!.fit > (last.number ? fits.OTHER_FORM : fits.WHOLE)) return;
      const isInOrder = places.every(({ start }, at) => !at || start === places[at - 1]!.end);
      const found = toFound(entry, places);
      const isWholeName = isInOrder && countCovered(entry, places) === entry.nameEnd - entry.start;
      return isWholeName && found.isWhole && !found.grade ? { ...found, cost: FIRST_WORDS } : undefined;
    },
  };
}

/** Some of the terms fit. Those that most entries share are not enough. */
export function someTerms({ index, allowsTypos, dropWeak, count }: Search, query: Query): Kind {
  const { terms } = query;
  const typos = allowsTypos ? TYPOS_IN_PART : 0;
  const isKnown = (term: Term) =>
    !term.number && count(everyTerm({ ...query, terms: [{ ...term, position: 0 }] }, fits.OTHER_FORM), 1);
  // They only tell units from other words, so a query with no number needs none.
  const known = terms.some(({ number }) => number) ? terms.filter(isKnown) : [];
  return {
    tests: [terms.flatMap((term) => testFor(term, fits.SAME_STEM, typos))],
    find: (entry) => findSomeWords(entry, terms, known, typos),
    gradeAll: (hits) => gradeSomeWords(hits, terms, index.idAt.length, dropWeak),
  };
}
