// Finds the best word of an entry for one term of the query.
import { SHORT_WORD } from '../sieve/clues.js';
import { endOfWord } from '../text/keys.js';
import { isDense } from '../text/letters.js';
import { FIELD, GAP } from '../text/spell.js';
import { alignTypos, countGaps } from './alignTypos.js';
import type { Term } from './parseQuery.js';
import { asWord, isShortFor, lacksVowels } from './shortForms.js';
import type { Entry } from './types.js';

// How a term fits a word, best first. This is also its cost.
export const WHOLE = 0;
export const PLURAL = 1;
export const BEGINS = 2;
export const RUN_TOGETHER = 3;
/** The term is short for the word. */
export const SHORTENED = 4;
/** The word is short for the term. */
export const SPELT_OUT = 5;
export const INSIDE = 6;
/** The word begins the term, as Ave does avenue and N north. Too many short words would, so it ranks below a typo. */
export const CUT_OFF = 7;
/** The two begin alike and end differently, as Italy and Italian do. */
export const SAME_STEM = 8;
/** A letter or two inside a word. */
export const BARELY_INSIDE = 9;
/** The cost of its typos is added. */
export const MISSPELT = 10;

/** Where a term lies in an entry's keys. */
export interface Place {
  start: number;
  end: number;
  fit: number;
  cost: number;
  typos: number;
}

/** The fewest letters that can stand for a longer word (ave, avenue), or say anything from inside one. */
export const SHORTEST_PART = 3;

/** Two words that begin with this many letters in common may have one stem. */
const SHORTEST_STEM = 4;

/**
 * How well a term would fit from inside a word. In Chinese and Japanese, which have no spaces, that is the usual
 * way. One or two letters of an alphabet are inside nearly any name, so they are the very last resort.
 */
export const insideFit = ({ letters }: Term) =>
  isDense(letters[0]!) ? RUN_TOGETHER : letters.length >= SHORTEST_PART ? INSIDE : BARELY_INSIDE;

/** How many of the letters agree with the key from `start`, within one name or keyword. */
export function countAlike({ letters, breaks }: Entry, wanted: number[], start: number): number {
  let count = 0;
  while (count < wanted.length && letters[start + count] === wanted[count]) {
    if (breaks[start + ++count] === FIELD) break;
  }
  return count;
}

const placed = (start: number, end: number, fit: number): Place => ({ start, end, fit, cost: fit, typos: 0 });

/** How a term fits the word at `start`, which has the same first letter. */
function fitWord(entry: Entry, term: Term, start: number, worst: number): Place | undefined {
  const { letters, breaks } = entry;
  const { length } = term.letters;
  const alike = countAlike(entry, term.letters, start);
  if (alike === length) {
    const end = start + length;
    return placed(start, end, countGaps(breaks, start, end) ? RUN_TOGETHER : breaks[end] ? WHOLE : BEGINS);
  }
  const end = endOfWord(breaks, start);
  const size = end - start;
  for (const form of term.forms)
    if (form.length === size && countAlike(entry, form, start) === size) return placed(start, end, PLURAL);
  if (worst < SHORTENED || term.isNumber) return;

  const word = { letters, start, end };
  const typed = asWord(term.letters);
  if (isShortFor(typed, word)) return placed(start, end, SHORTENED);
  // St may be a beginning, but Port is no short form of Portugal.
  const sharesEdge = alike >= size ? lacksVowels(word, 0) : letters[end - 1] === term.letters[length - 1];
  if (size <= SHORT_WORD && sharesEdge && isShortFor(word, typed)) return placed(start, end, SPELT_OUT);
  const isInitial = size === 1 && breaks[start]! >= GAP && breaks[end]! >= GAP;
  if (alike >= size) return size >= SHORTEST_PART || isInitial ? placed(start, end, CUT_OFF) : undefined;
  if (alike >= SHORTEST_STEM) return placed(start, end, SAME_STEM);
}

function fitInside(entry: Entry, term: Term, start: number): Place | undefined {
  const end = start + term.letters.length;
  const isThere =
    start + countAlike(entry, term.letters, start) === end && !countGaps(entry.breaks, start, end);
  return isThere ? placed(start, end, insideFit(term)) : undefined;
}

/** How a term fits the word at `start` with as few typos as it can. */
function fitMisspelt(entry: Entry, term: Term, start: number, maxTypos: number): Place | undefined {
  for (let typos = 1; typos <= maxTypos; typos++) {
    const aligned = alignTypos(entry, term.letters, start, typos, 0);
    if (aligned) return { start, end: aligned.end, fit: MISSPELT, cost: MISSPELT + aligned.cost, typos };
  }
}

function isBetter(place: Place, best: Place | undefined, taken: Place[], nameEnd: number): boolean {
  for (const other of taken) if (place.start < other.end && place.end > other.start) return false;
  if (!best || place.typos !== best.typos) return !best || place.typos < best.typos;
  // A word of the name that the term begins is better than any in a keyword.
  return place.cost < best.cost && (best.fit > BEGINS || best.start >= nameEnd || place.start < nameEnd);
}

/** The best place for a term that overlaps none that is `taken`: no worse than `worst`, or else misspelt. */
export function placeTerm(entry: Entry, term: Term, worst: number, maxTypos: number, taken: Place[]) {
  const { letters, breaks, reach, nameEnd } = entry;
  const first = term.letters[0]!;
  const looksInside = worst >= insideFit(term);
  let best: Place | undefined;
  for (let at = entry.start; at < reach; at++) {
    if (letters[at] !== first) continue;
    const place = breaks[at] ? fitWord(entry, term, at, worst) : looksInside && fitInside(entry, term, at);
    if (!place || place.fit > worst || !isBetter(place, best, taken, nameEnd)) continue;
    best = place;
    if (best.fit === WHOLE) break;
  }
  if (!maxTypos || (best && best.fit < CUT_OFF)) return best;

  // A stem in common is the last resort: a typo explains more.
  const stem = best;
  best = undefined;
  for (let at = entry.start; at < reach; at = endOfWord(breaks, at)) {
    const place = fitMisspelt(entry, term, at, best?.typos ?? maxTypos);
    if (place && isBetter(place, best, taken, nameEnd)) best = place;
  }
  return best ?? stem;
}
