// For when no entry explains every term: finds those that explain the most.
import { endOfWord } from '../text/keys.js';
import { isDense, isDigit } from '../text/letters.js';
import type { Entry } from './entry.js';
import { countCovered, toFound } from './findWords.js';
import * as fits from './fits.js';
import { countAlike } from './matchRun.js';
import type { Term } from './parseQuery.js';
import { placeTerm } from './placeTerm.js';
import type { Found, Hit } from './types.js';
import { isUnit } from './units.js';

interface SomeFound extends Found {
  /** By the position of each term: how well it is explained, from 0 to 1. */
  shares: number[];
  /** How much of the name the terms explain, from 0 to 1. */
  coverage: number;
}

/** A term counts in full from this many letters. Shorter ones, such as "of" and "the", count for much less. */
const FULL_TERM = 4;

/** A word that is not whole must agree in about this many letters, or it could be chance. */
const CONVINCING_LETTERS = 4;

/** Each term counts for this much of the one before it, because people name a thing first and then place it. */
const LATER_TERM = 0.92;

/** What a match is worth for its terms alone. Explaining all of the name adds 1. */
const UNCOVERED = 0.5;

/** With `dropWeak`, an entry must be worth this much of the best one. */
const WEAK = 0.4;

// Shares: of an abbreviation or the inside of a word, and the most that a word can have without being whole.
const HALF = 0.5;
const NOT_WHOLE = 0.9;

/** Words that overlap less than this, as Port and Portugalete do, count for as little as the inside of one. */
const LEAST_OVERLAP = 0.55;

/** How many letters of agreement a typo takes away. */
const LETTERS_PER_TYPO = 1.5;

const sizeOf = ({ letters }: Term) => letters.length * (isDense(letters[0]!) ? 2 : 1);

/** How alike a term and the word that it fits are, from 0 to 1. */
function shareOf(entry: Entry, term: Term, { start, end, fit, typos }: fits.Place): number {
  const { length } = term.letters;
  if (fit <= fits.OTHER_FORM) return 1;
  if (fit === fits.SHORTENED || fit === fits.SPELT_OUT) return HALF;
  const size = endOfWord(entry.breaks, end - 1) - start;
  const alike = typos ? length - LETTERS_PER_TYPO * typos : countAlike(entry, term.letters, start);
  const overlap = (2 * alike) / (length + size);
  return overlap * (fit === fits.INSIDE || overlap < LEAST_OVERLAP ? HALF : NOT_WHOLE);
}

/** Whether there is a digit that no term explains: in the name, or once some number has matched, anywhere. */
function hasOtherNumber({ letters, start, nameEnd, end }: Entry, taken: fits.Place[]): boolean {
  const to = taken.some((place) => isDigit(letters[place.start]!)) ? end : nameEnd;
  for (let at = start; at < to; at++)
    if (isDigit(letters[at]!) && !taken.some((place) => at >= place.start && at < place.end)) return true;
  return false;
}

/** The `known` terms are words that some entry has as they were typed. */
export function findSomeWords(
  entry: Entry,
  terms: Term[],
  known: Term[],
  maxTypos: number,
): SomeFound | undefined {
  const taken: fits.Place[] = [];
  const places: fits.Place[] = [];
  // Whole words are placed first, so that a loose fit cannot take the word of a close one.
  for (const worst of [fits.OTHER_FORM, fits.SAME_STEM]) {
    for (const term of terms) {
      if (places[term.position]) continue;
      const typos =
        worst === fits.OTHER_FORM || sizeOf(term) < FULL_TERM ? 0 : Math.min(maxTypos, term.typos);
      const place = placeTerm(entry, term, worst, typos, taken);
      if (place) taken.push((places[term.position] = place));
    }
  }
  // Room 12 is no answer to "room 13".
  const lacksNumber = terms.some(({ number, position }) => number && !places[position]);
  if (taken.length === 0 || (lacksNumber && hasOtherNumber(entry, taken))) return;

  const nameLength = entry.nameEnd - entry.start || 1;
  const isWholeName =
    countCovered(
      entry,
      taken.filter(({ fit }) => fit <= fits.OTHER_FORM),
    ) === nameLength;
  const hasShared = terms.some(({ isShared }) => isShared);
  const shares = terms.map(() => 0);
  let covered = 0;
  let wholeLetters = 0;
  let isConvincing = false;
  for (const term of terms) {
    const place = places[term.position];
    if (!place) continue;
    const share = (shares[term.position] = shareOf(entry, term, place));
    if (place.start < entry.nameEnd)
      covered += share * (endOfWord(entry.breaks, place.end - 1) - place.start);
    // A dose or a size says no more about which entry is meant than a word that most of them have.
    const isQuantity = term.number
      ? !(term.isOpen && sizeOf(term) >= FULL_TERM)
      : isUnit(entry, place, term, terms, known);
    // Beside shared words a stem in common is chance: Doxylamine 25 mg is not doxycycline 25 mg.
    const isChance = hasShared && place.fit > fits.BEGINS && !place.typos;
    if (!isWholeName && (isQuantity || term.isShared || isChance)) continue;
    if (share === 1) wholeLetters += sizeOf(term);
    isConvincing ||= share > HALF && share * sizeOf(term) >= CONVINCING_LETTERS;
  }
  if (!isConvincing && wholeLetters < Math.min(nameLength, fits.SHORTEST_PART)) return;
  return { ...toFound(entry, places.flat()), shares, coverage: covered / nameLength };
}

/** Grades the matches by the terms that they explain, of which the rarer count for more, and by their coverage. */
export function gradeSomeWords(hits: Hit[], terms: Term[], listLength: number, dropWeak: boolean): Hit[] {
  const founds = hits.map(({ found }) => found as SomeFound);
  const worths: number[] = [];
  for (const term of terms) {
    // Loose fits hardly count towards how common a term is.
    const count = founds.reduce((sum, { shares }) => sum + shares[term.position]! ** 4, 0);
    const rarity = Math.log(1 + listLength / Math.max(1, count));
    worths[term.position] = rarity * Math.min(1, sizeOf(term) / FULL_TERM) ** 2 * LATER_TERM ** term.position;
  }
  let best = 0;
  for (const found of founds) {
    const explained = found.shares.reduce((sum, share, at) => sum + share * worths[at]!, 0);
    found.grade = -explained * (UNCOVERED + found.coverage);
    best = Math.min(best, found.grade);
  }
  return dropWeak ? hits.filter(({ found }) => found.grade <= WEAK * best) : hits;
}
