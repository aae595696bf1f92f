import { toOneLine } from '../../rows/index.js';

export const COMMAS = ',，､、،﹐፣';
export const SEMICOLONS = ';；؛﹔፤';
const QUOTED = /"([^"]*(?:""[^"]*)*)"/y;
/** Separators are text inside brackets, and in an amount such as `1,000 kg`. */
const UNCUT =
  /\([^()\t\r\n]{0,200}\)|\[[^[\]\t\r\n]{0,200}\]|（[^（）\t\r\n]{0,200}）|\d{1,3}(?:,\d{3}){1,4}(?=\.| ?[^\d\s,;])|\d+/y;

/** A stretch of a cell between two separators. */
export interface Part {
  /** Without the quotes of a CSV file, if it had them. */
  name: string;
  start: number;
  end: number;
  /** The character that ends it, or `''` at the end of the text. */
  separator: string;
  isQuoted?: boolean;
}

/** A line, a spreadsheet's cell, or all of a text that has neither. Which names it holds depends on which are known. */
export interface Cell {
  text: string;
  parts: Part[];
  /** Whether it is one name, unless all its parts are known. */
  isOneName: boolean;
  /** The text with the list marker that was taken off, which a known name keeps: `1. FC Köln`. */
  marked?: string;
}

export const holdsAny = (text: string, characters: string) =>
  [...characters].some((one) => text.includes(one));

/** A name that is not to be split. */
export const wholeCell = (text: string): Cell => ({ text, parts: cut(text, ''), isOneName: true });

/** Typed text is parted by the app's separators alone. */
export const readTyping = (text: string, own: string): Cell[] => [
  { text, parts: cut(text, own), isOneName: false },
];

/** A text as far as its last separator. */
export function upToLast(separators: string, text: string): string {
  const ends = [...separators].map((one) => (text.includes(one) ? text.lastIndexOf(one) + one.length : 0));
  return text.slice(0, Math.max(0, ...ends));
}

/** Cuts a text at some characters. In a paste, quotes, brackets and amounts hold together. */
export function cut(text: string, characters: string, isPasted = false): Part[] {
  const separators = new Set(characters);
  const characterAt = (at: number) => (at < text.length ? String.fromCodePoint(text.codePointAt(at)!) : '');
  function matchAt(pattern: RegExp, at: number) {
    pattern.lastIndex = at;
    return isPasted ? pattern.exec(text) : null;
  }

  const parts: Part[] = [];
  for (let start = 0; start <= text.length;) {
    while (text[start] === ' ') start++;
    const quote = matchAt(QUOTED, start);
    const afterQuote = start + (quote?.[0].length ?? 0);
    // A quote that is followed by more than a space is a character like any other.
    const opensQuote = quote && (!characterAt(afterQuote).trim() || separators.has(characterAt(afterQuote)));
    let end = opensQuote ? afterQuote : start;
    while (end < text.length && !separators.has(characterAt(end)))
      end += matchAt(UNCUT, end)?.[0].length ?? 1;

    const isQuoted = Boolean(opensQuote) && !text.slice(afterQuote, end).trim();
    const name = isQuoted ? quote![1]!.replaceAll('""', '"') : text.slice(start, end);
    const separator = characterAt(end);
    parts.push({ name: toOneLine(name.replaceAll('\t', ' ')).trim(), start, end, separator, isQuoted });
    start = end + (separator.length || 1);
  }
  return parts;
}
