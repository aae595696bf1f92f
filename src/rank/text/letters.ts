// Facts about the letters of a key, by their codes.

const VOWELS = new Uint8Array(0x500);
for (const vowel of 'aeiouαεηιουωаеиоуыэюяі') VOWELS[vowel.charCodeAt(0)] = 1;

/** Whether a letter is a Latin, Greek or Cyrillic vowel. */
export const isVowel = (letter: number) => letter < VOWELS.length && VOWELS[letter] === 1;

/** Whether a letter is of those scripts. In any other, every word would seem to lack its vowels. */
export const hasKnownVowels = (letter: number) => letter < VOWELS.length;

export const ZERO = 48;

/** Every script's digits are spelt as 0 to 9. */
export const isDigit = (letter: number) => letter >= ZERO && letter <= ZERO + 9;

/** The letter for a decimal point or comma. */
export const POINT = 46;

/** Whether a letter is part of a number. */
export const isNumeric = (letter: number) => isDigit(letter) || letter === POINT;

/** Whether a letter is Chinese or Japanese, in which one says as much as a few do in an alphabet. */
export const isDense = (letter: number) => letter >= 0x2e80;

/** Whether a letter is Korean, in which every syllable starts a word. */
export const isKorean = (letter: number) => letter >> 8 === 0x11;

export function codesOf(text: string): number[] {
  const codes = [];
  for (let at = 0; at < text.length; at++) codes.push(text.charCodeAt(at));
  return codes;
}

/** The letters from `start` to `end`, as a string. */
export function textOf(letters: ArrayLike<number>, start = 0, end = letters.length): string {
  let text = '';
  for (let at = start; at < end; at++) text += String.fromCharCode(letters[at]!);
  return text;
}
