// A clue is a cheap fact about an entry, as a small number: it has this letter, a word of it starts with that
// one, it has these two side by side. Several facts of one sort may share a number.

// How many clues there are of each sort. Each takes one bit of memory for each entry, and more would tell more
// entries apart. `LETTERS` leaves a clue each to nearly all of a to z and the digits, and to the Cyrillic а to я.
const LETTERS = 37;
const TWICE = 23;
const PAIRS = 199;
const ABBREVIATIONS = 4;

/** A word of up to this many letters may be short for a longer one. */
export const SHORT_WORD = 4;

// Where each sort's numbers start.
const FIRST_TWICE = 3 * LETTERS;
const FIRST_PAIR = FIRST_TWICE + TWICE;
const FIRST_ABBREVIATION = FIRST_PAIR + PAIRS;

/** For the entries by which it is judged how common a word is. */
export const IN_SAMPLE = FIRST_ABBREVIATION + ABBREVIATIONS;

export const CLUE_COUNT = IN_SAMPLE + 1 + SHORT_WORD;

export const letterClue = (letter: number) => letter % LETTERS;

export const wordStartClue = (letter: number) => LETTERS + (letter % LETTERS);

export const fieldStartClue = (letter: number) => 2 * LETTERS + (letter % LETTERS);

export const twiceClue = (letter: number) => FIRST_TWICE + (letter % TWICE);

export const pairClue = (first: number, second: number) => FIRST_PAIR + ((29 * first + second) % PAIRS);

export const wordEndClue = (letter: number) => pairClue(letter, 0);

/** For a word of one letter, or a short one that ends in two consonants, as every abbreviation does. */
export const abbreviationClue = (firstLetter: number) => FIRST_ABBREVIATION + (firstLetter % ABBREVIATIONS);

/** For a name that has a break after so many letters, up to `SHORT_WORD`. */
export const earlyBreakClue = (count: number) => CLUE_COUNT - count;

const letterClueAt = (letters: number[], at: number) =>
  letters.indexOf(letters[at]!) < at ? twiceClue(letters[at]!) : letterClue(letters[at]!);

/** The clues of an entry that has all of these letters. */
export function letterClues(letters: number[], clues: number[] = []): number[] {
  for (let at = 0; at < letters.length; at++) clues.push(letterClueAt(letters, at));
  return clues;
}

/** The clues of an entry that has these letters side by side. */
export function runClues(letters: number[], clues: number[] = []): number[] {
  for (let at = 0; at < letters.length; at++) {
    if (at) clues.push(pairClue(letters[at - 1]!, letters[at]!));
    clues.push(letterClueAt(letters, at));
  }
  return clues;
}

/** The clues of an entry that has these letters at the start of a word. */
export const beginningClues = (letters: number[]) => runClues(letters, [wordStartClue(letters[0]!)]);

/** For a word that may begin with these letters, misspelt: each letter, the pair that it ends, and that swapped. */
export function typoClues(letters: number[]): number[] {
  const first = letters[0]!;
  const clues = [letterClue(first), wordStartClue(first), letterClue(first)];
  for (let at = 1; at < letters.length; at++) {
    const letter = letters[at]!;
    const before = letters[at - 1]!;
    clues.push(letterClue(letter), pairClue(before, letter), pairClue(letter, before));
  }
  return clues;
}
