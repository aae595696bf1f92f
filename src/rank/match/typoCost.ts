// What each slip costs: the more often people make it, the less. The figures were fitted to real
// misspellings and to generated slips of the finger, from other words than the benchmark scores.
import { isNumeric, isVowel } from '../text/letters.js';

const SWAPPED = 5;

const MISSING = 6;
const MISSING_VOWEL = 5;
/** Half of a doubled letter, as in "mising". */
const MISSING_DOUBLE = 3;

const EXTRA = 10;
const EXTRA_VOWEL = 9;
/** A letter typed twice, as in "torronto". */
const EXTRA_DOUBLE = 5;
/** The e that stands for an umlaut, as in "mueller". */
const EXTRA_UMLAUT = 2;

const WRONG = 12;
const WRONG_KEY = 9;
const WRONG_VOWEL = 8;
const WRONG_SOUND = 7;

/** A number with another digit is another number, not a misspelt one. */
export const IMPOSSIBLE = 1000;

/** Letters that stand side by side here are easily taken for each other by ear. */
const SOUNDS = 'qkcsz gj dt bp fvw mn iye';

const KEYBOARD = 'qwertyuiop asdfghjkl zxcvbnm';

const areBeside = (row: string, a: number, b: number) =>
  row.includes(String.fromCharCode(a, b)) || row.includes(String.fromCharCode(b, a));

export const swapCost = (a: number, b: number) => (isNumeric(a) || isNumeric(b) ? IMPOSSIBLE : SWAPPED);

/** The cost of leaving out `meant` after the letter `before`. */
export function missingCost(meant: number, before: number): number {
  if (isNumeric(meant)) return IMPOSSIBLE;
  return meant === before ? MISSING_DOUBLE : isVowel(meant) ? MISSING_VOWEL : MISSING;
}

/** The cost of adding `typed` after the letter `before`. */
export function extraCost(typed: number, before: number): number {
  if (isNumeric(typed)) return IMPOSSIBLE;
  if (typed === before) return EXTRA_DOUBLE;
  if (!isVowel(typed)) return EXTRA;
  return /[aou]e/.test(String.fromCharCode(before, typed)) ? EXTRA_UMLAUT : EXTRA_VOWEL;
}

/** The cost of typing `typed` for `meant`. */
export function wrongCost(meant: number, typed: number): number {
  if (isNumeric(meant) || isNumeric(typed)) return IMPOSSIBLE;
  if (isVowel(meant) && isVowel(typed)) return WRONG_VOWEL;
  if (areBeside(SOUNDS, meant, typed)) return WRONG_SOUND;
  return areBeside(KEYBOARD, meant, typed) ? WRONG_KEY : WRONG;
}
