// Finds the best word of an entry for one term of the query.
import { SHORT_WORD } from '../sieve/clues.js';
import { endOfWord } from '../text/keys.js';
import { hasKnownVowels, isDense, isNumeric } from '../text/letters.js';
import { GAP } from '../text/spell.js';
import { alignTypos } from './alignTypos.js';
import { STEPS, type Entry } from './entry.js';
import { fitNumber } from './fitNumber.js';
import * as fits from './fits.js';
import { placed, type Place } from './fits.js';
import { countAlike, matchRun } from './matchRun.js';
import type { Term } from './parseQuery.js';
import { asWord, isShortFor, lacksVowels, type Word } from './shortForms.js';

/** Two words that begin with this many letters in common may have one stem. */
const SHORTEST_STEM = 4;

/**
 * How well a term would fit from inside a word. In Chinese and Japanese, which have no spaces, that is the usual
 * way. One or two letters of an alphabet are inside nearly any name, so they are the very last resort.
 */
export const insideFit = ({ letters }: Term) =>
  isDense(letters[0]!)
    ? fits.RUN_TOGETHER
    : letters.length >= fits.SHORTEST_PART
      ? fits.INSIDE
      : fits.BARELY_INSIDE;

/** How a short word fits a term that it may stand for. The two have so many letters `alike`. */
function fitShortWord({ breaks }: Entry, word: Word, { letters }: Term, alike: number): Place | undefined {
  const { start, end } = word;
  if (!hasKnownVowels(letters[0]!)) {
    // In other scripts only a whole word that begins the term does, as 서울 begins 서울특별시.
    const isLongEnough = alike >= (isDense(letters[0]!) ? 2 : fits.SHORTEST_PART);
    const isWhole = breaks[start]! >= GAP && breaks[start + alike]! >= GAP;
    return isLongEnough && isWhole ? placed(start, start + alike, fits.SPELT_OUT) : undefined;
  }
  // St may be a beginning, but Port is no short form of Portugal.
  const sharesEdge = alike >= end - start ? lacksVowels(word, 0) : word.letters[end - 1] === letters.at(-1);
  return sharesEdge && isShortFor(word, asWord(letters)) ? placed(start, end, fits.SPELT_OUT) : undefined;
}

/** How a term fits the word at `start`, which has the same first letter. */
function fitWord(entry: Entry, term: Term, start: number, worst: number): Place | undefined {
  const { letters, breaks } = entry;
  const run = matchRun(entry, term, start);
  if (run)
    return placed(
      start,
      run.end,
      run.isRespaced ? fits.RUN_TOGETHER : breaks[run.end] ? fits.WHOLE : fits.BEGINS,
    );
  const end = endOfWord(breaks, start);
  const size = end - start;
  for (const form of term.forms)
    if (form.length === size && countAlike(entry, form, start) === size)
      return placed(start, end, fits.OTHER_FORM);
  if (worst < fits.SHORTENED) return;

  const { length } = term.letters;
  const alike = countAlike(entry, term.letters, start);
  entry.steps -= STEPS.letter * (length + size);
  const word = { letters, start, end };
  if (isShortFor(asWord(term.letters), word)) return placed(start, end, fits.SHORTENED);
  const speltOut = size <= SHORT_WORD && fitShortWord(entry, word, term, alike);
  if (speltOut) return speltOut;
  const isInitial = size === 1 && breaks[start]! >= GAP && breaks[end]! >= GAP;
  if (alike >= size)
    return size >= fits.SHORTEST_PART || isInitial ? placed(start, end, fits.CUT_OFF) : undefined;
  if (alike >= SHORTEST_STEM) return placed(start, end, fits.SAME_STEM);
}

function fitInside(entry: Entry, term: Term, start: number): Place | undefined {
  const run = matchRun(entry, term, start);
  return run && !run.isRespaced ? placed(start, run.end, insideFit(term)) : undefined;
}

/** How a term fits the word at `start` with as few typos as it can. */
function fitMisspelt(entry: Entry, term: Term, start: number, maxTypos: number): Place | undefined {
  for (let typos = 1; typos <= maxTypos; typos++) {
    const aligned = alignTypos(entry, term.letters, start, typos, 0);
    if (aligned)
      return { start, end: aligned.end, fit: fits.MISSPELT, cost: fits.MISSPELT + aligned.cost, typos };
  }
}

function isBetter(entry: Entry, place: Place, best: Place | undefined, taken: Place[]): boolean {
  const { nameEnd } = entry;
  entry.steps -= STEPS.word + STEPS.letter * taken.length;
  for (const other of taken) if (place.start < other.end && place.end > other.start) return false;
  if (!best || place.typos !== best.typos) return !best || place.typos < best.typos;
  // A word of the name that the term begins is better than any in a keyword.
  return place.cost < best.cost && (best.fit > fits.BEGINS || best.start >= nameEnd || place.start < nameEnd);
}

/** The best place for a term that overlaps none that is `taken`: no worse than `worst`, or else misspelt. */
export function placeTerm(entry: Entry, term: Term, worst: number, maxTypos: number, taken: Place[]) {
  const { letters, breaks, start, end } = entry;
  const { number } = term;
  const first = term.letters[0]!;
  const looksInside = worst >= insideFit(term);
  let best: Place | undefined;
  if (entry.steps < 0) return;
  entry.steps -= STEPS.word + (number ? STEPS.letter : 1) * (end - start);
  for (let at = start; at < end; at++) {
    if (number ? !isNumeric(letters[at]!) : letters[at] !== first) continue;
    if ((entry.steps -= STEPS.word) < 0) return;
    const place = number
      ? fitNumber(entry, term, number, at)
      : breaks[at]
        ? fitWord(entry, term, at, worst)
        : looksInside && fitInside(entry, term, at);
    if (!place || place.fit > worst || !isBetter(entry, place, best, taken)) continue;
    best = place;
    if (best.fit === fits.WHOLE) break;
  }
  if (!maxTypos || (best && best.fit < fits.CUT_OFF)) return best;

  // A stem in common is the last resort: a typo explains more.
  const stem = best;
  best = undefined;
  for (let at = start; at < end && entry.steps > 0; at = endOfWord(breaks, at)) {
    entry.steps -= STEPS.word;
    const place = fitMisspelt(entry, term, at, best?.typos ?? maxTypos);
    if (place && isBetter(entry, place, best, taken)) best = place;
  }
  return best ?? stem;
}
