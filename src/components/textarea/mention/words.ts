/** Scripts that are written with no spaces between their words. */
const UNSPACED = String.raw`\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmr}\p{sc=Mymr}\p{sc=Tibt}`;

/** A letter or digit of any other script, with its accents. A keycap emoji is not a digit. */
const LETTER = String.raw`(?![${UNSPACED}])[\p{L}\p{N}](?![\ufe0f\u20e3])[\p{M}\u200c\u200d]*`;

const ENDS_IN_LETTER = new RegExp(`${LETTER}$`, 'u');

/** Letters, and the punctuation between them, as in `j.doe` or `o'hare`. */
const REST_OF_WORD = new RegExp(`^(?:[-.'’]?${LETTER}|_)*`, 'u');

/** Enough code units for a letter and its accents. */
const LETTER_LENGTH = 8;

/** Whether no word runs up to this place, as one does before the `@` of `a@b.org` or the `:` of `10:30`. */
export const isBetweenWords = (text: string, at: number) =>
  !ENDS_IN_LETTER.test(text.slice(Math.max(at - LETTER_LENGTH, 0), at));

/** The part of a word that follows a place in the text. */
export const restOfWord = (text: string, at: number) => REST_OF_WORD.exec(text.slice(at))![0];

export const hasSpace = (text: string) => /\s/.test(text);
