// Rules for when one word is short for another, in place of a list of abbreviations.
import { SHORT_WORD } from '../sieve/clues.js';
import { isVowel } from '../text/letters.js';

/** A stretch of a key. */
export interface Word {
  letters: ArrayLike<number>;
  start: number;
  end: number;
}

export const asWord = (letters: number[]): Word => ({ letters, start: 0, end: letters.length });

/** Whether a word has no vowel after its first few letters. */
export function lacksVowels({ letters, start, end }: Word, few: number): boolean {
  for (let at = start + few; at < end; at++) if (isVowel(letters[at]!)) return false;
  return true;
}

/** Whether a word looks cut down: it has no vowel (rd), or none after its start (apt, dept). */
export function looksShort(word: Word): boolean {
  const length = word.end - word.start;
  // Two letters with a vowel, such as el and at, are words in their own right.
  return length > 1 && lacksVowels(word, length === 2 ? 0 : length === SHORT_WORD ? 2 : 1);
}

/** A word with a vowel could be a word in its own right, so it must save this many letters: dept, but not fort. */
const LEAST_SAVING = 4;

/**
 * Whether the `short` word, which starts like the `long` one, looks cut down from it: it has its letters in order,
 * and either ends like it (rd, road) or passes over nothing but vowels (st, street).
 */
export function isShortFor(short: Word, long: Word): boolean {
  const saving = long.end - long.start - (short.end - short.start);
  if (saving < 1 || !looksShort(short)) return false;
  let next = short.start;
  let dropsConsonants = false;
  for (let at = long.start; at < long.end && next < short.end; at++) {
    if (long.letters[at] === short.letters[next]) next++;
    else if (!isVowel(long.letters[at]!)) dropsConsonants = true;
  }
  if (next < short.end) return false;
  const startsAlike = short.letters[short.start + 1] === long.letters[long.start + 1];
  if (!lacksVowels(short, 1) && (saving < LEAST_SAVING || !startsAlike)) return false;
  return !dropsConsonants || long.letters[long.end - 1] === short.letters[short.end - 1];
}
