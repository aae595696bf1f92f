import { FIELD, GAP, HUMP } from '../text/spell.js';
import { STEPS, type Entry } from './entry.js';
import { extraCost, IMPOSSIBLE, missingCost, swapCost, wrongCost } from './typoCost.js';

// Added to the cost of the typos: for one in the first letter, which is seldom wrong, and for a match that
// starts at a later word, ends before the last word, or ends inside a word.
const FIRST_LETTER = 3;
const LATER_WORD = 5;
const PART_OF_NAME = 4;
const PART_OF_WORD = 6;

/** A space that is missing or extra is not counted as a typo, but costs this much. */
const WRONG_SPACE = 8;

/** With fewer letters than this, a term with a typo must start right. */
export const LETTERS_FOR_ANY_TYPO = 4;

/** With fewer letters than this, a term with two typos must start right, and both must be likely ones. */
export const LETTERS_FOR_ANY_TWO_TYPOS = 7;

/** Three typos, or two in a short term, may cost only this much a letter, or random letters would match. */
const MAX_COST_PER_LETTER = 3;

/** A score is `cost * COST_UNIT + length`, so that `align` allocates nothing. No key is this long. */
const COST_UNIT = 2 ** 15;

const NONE = IMPOSSIBLE * COST_UNIT;

/**
 * The best score for the typed letters from `t` against the key from `k`, in a match that began at `start`. It
 * runs along the letters that agree and tries each typo where they part, so most words are dropped in a few steps.
 */
function align(entry: Entry, typed: number[], start: number, k: number, t: number, typos: number): number {
  const { letters, breaks } = entry;
  if (entry.steps < 0) return NONE;
  const from = t;
  let hasLetter = k === start || breaks[k] !== FIELD;
  while (t < typed.length && hasLetter && letters[k] === typed[t]) {
    t++;
    hasLetter = breaks[++k] !== FIELD;
  }
  entry.steps -= STEPS.typo + STEPS.letter * (t - from);
  if (t === typed.length)
    return k - start + COST_UNIT * (!hasLetter ? 0 : breaks[k] ? PART_OF_NAME : PART_OF_WORD);
  if (!typos) return NONE;

  const meant = letters[k]!;
  const wrong = typed[t]!;
  const before = t ? typed[t - 1]! : 0;
  let best = NONE;
  let rest = align(entry, typed, start, k, t + 1, typos - 1);
  if (rest < best) best = Math.min(best, rest + COST_UNIT * extraCost(wrong, before));
  if (hasLetter) {
    rest = align(entry, typed, start, k + 1, t, typos - 1);
    if (rest < best) best = Math.min(best, rest + COST_UNIT * missingCost(meant, before));
    rest = align(entry, typed, start, k + 1, t + 1, typos - 1);
    if (rest < best) best = Math.min(best, rest + COST_UNIT * wrongCost(meant, wrong));
    if (
      t + 1 < typed.length &&
      meant === typed[t + 1] &&
      letters[k + 1] === wrong &&
      breaks[k + 1] !== FIELD
    ) {
      rest = align(entry, typed, start, k + 2, t + 2, typos - 1);
      if (rest < best) best = Math.min(best, rest + COST_UNIT * swapCost(meant, wrong));
    }
  }
  return best + (t ? 0 : COST_UNIT * FIRST_LETTER);
}

/** How many gaps lie between the letters from `start` to `end`. */
function countGaps(breaks: Uint8Array, start: number, end: number): number {
  let count = 0;
  for (let at = start + 1; at < end; at++) if (breaks[at] === GAP) count++;
  return count;
}

/** Lays the typed letters over the words from `start`, with up to so many typos. They had so many `gaps`. */
export function alignTypos(entry: Entry, typed: number[], start: number, typos: number, gaps: number) {
  const isLaterWord = entry.breaks[start] !== FIELD;
  const isShort = typed.length < LETTERS_FOR_ANY_TWO_TYPOS;
  // A short term must start right, and so must a later word with several typos, or too many names would match.
  const mustStartRight = typos > 1 ? isShort || isLaterWord : typed.length < LETTERS_FOR_ANY_TYPO;
  // Every Korean syllable starts a word, which is too many places to try a wrong first letter.
  if (entry.letters[start] !== typed[0] && (entry.breaks[start] === HUMP || mustStartRight)) return;
  const score = align(entry, typed, start, start, 0, typos);
  if (score >= NONE) return;
  const end = start + (score % COST_UNIT);
  const spaces = Math.abs(countGaps(entry.breaks, start, end) - gaps);
  const cost = Math.floor(score / COST_UNIT) + (isLaterWord ? LATER_WORD : 0) + WRONG_SPACE * spaces;
  if (typos > (isShort ? 1 : 2) && cost > MAX_COST_PER_LETTER * typed.length) return;
  return { cost, end, spaces };
}
