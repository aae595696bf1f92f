/** Scripts that are written with no spaces between their words. */
const UNSPACED = String.raw`\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmr}\p{sc=Mymr}\p{sc=Tibt}`;

/** A letter or digit of any other script, with its accents. A keycap emoji is not a digit. */
const LETTER = String.raw`(?![${UNSPACED}])[\p{L}\p{N}](?![\ufe0f\u20e3])[\p{M}\u200c\u200d]*`;

const ENDS_IN_LETTER = new RegExp(`${LETTER}$`, 'u');

const REST_OF_WORD = new RegExp(`^(?:${LETTER})*`, 'u');

/** Punctuation that is written against the word before it. A straight quote that opens a word is not. */
const CLINGS = /^(?:[\p{Term}\p{Pe}\p{Pf}\p{Pd}'…/>]|["`*_~](?![\p{L}\p{N}]))/u;

/** What no URL holds: a space, a mark that encloses one, or punctuation from outside ASCII. */
const ENDS_URL = /[\s<>"`]|(?![!-~])\p{P}/u;

const MAX_URL_LENGTH = 2048;

/** Enough code units for a letter and its accents. */
const LETTER_LENGTH = 8;

/** Whether no word runs up to this place, as one does before the `@` of `a@b.org` or the `:` of `10:30`. */
export const isBetweenWords = (text: string, at: number) =>
  !ENDS_IN_LETTER.test(text.slice(Math.max(at - LETTER_LENGTH, 0), at));

/** The letters that follow a place in the text, up to a space or punctuation. */
export const restOfWord = (text: string, at: number) => REST_OF_WORD.exec(text.slice(at))![0];

export const clingsAt = (text: string, at: number) => CLINGS.test(text.slice(at, at + 3));

/** Whether this place is in an address with `://` or `www.`, from the first of those slashes on. */
export function isInUrl(text: string, at: number): boolean {
  const before = text
    .slice(Math.max(at - MAX_URL_LENGTH, 0), at)
    .split(ENDS_URL)
    .at(-1)!;
  return /:\/\/|\bwww\./i.test(before + text.slice(at, at + 2));
}

export const hasSpace = (text: string) => /\s/.test(text);
