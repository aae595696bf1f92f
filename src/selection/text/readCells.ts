import { toOneLine } from '../../rows/index.js';
import { splitMailboxes } from './addresses.js';

export const COMMAS = ',，､、،﹐፣';
export const SEMICOLONS = ';；؛﹔፤';
/** What no name holds: the ends of a spreadsheet's cells and rows. */
const BREAKS = '\t\n\v\f\r\u0085\u2028\u2029';

const QUOTED = /"([^"]*(?:""[^"]*)*)"/y;
/** Separators are text inside brackets, and in an amount such as `1,000 kg`. */
const UNCUT =
  /\([^()\t\r\n]{0,200}\)|\[[^[\]\t\r\n]{0,200}\]|（[^（）\t\r\n]{0,200}）|\d{1,3}(?:,\d{3}){1,4}(?=\.| ?[^\d\s,;])|\d+/y;

/** Zero-width spaces and marks of direction, which copying from a page brings along. */
const INVISIBLE = /[\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;
const BULLET = /^(?:[•◦▪‣⁃●○■\uf0b7]|[-*+–—·](?=\s|$))\s*(?:\[[ x]\]\s+)?/i;
const NUMBER = /^\(?(?:\d{1,4}|[a-z])[.)](?:\s+|$)/;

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

/** Whether a paste is more than a plain piece of text. `own` is the app's separators. */
export const isList = (text: string, own: string) =>
  holdsAny(text, COMMAS + SEMICOLONS + BREAKS + own) ||
  (splitMailboxes(text.trim())?.some((piece) => piece.text !== text.trim() || piece.text.includes('<')) ??
    false);

/** A name that is not to be split. */
export const wholeCell = (text: string): Cell => ({ text, parts: cut(text, ''), isOneName: true });

/** Typed text is parted by the app's separators alone. */
export const readTyping = (text: string, own: string): Cell[] => [
  { text, parts: cut(text, own), isOneName: false },
];

/** Reads a paste. With `isTable`, it is known to come from one. */
export function readPaste(pasted: string, own: string, isTable: boolean): Cell[] {
  const text = pasted.replace(INVISIBLE, '');
  const separators = COMMAS + SEMICOLONS + own;
  const parts = cut(text, separators + BREAKS, true);
  const lines = withoutMarkers(toLines(parts, text));
  // A CSV file quotes the commas that are text.
  const isCsv = parts.some(({ isQuoted }) => isQuoted);
  const hasTabs = text.trim().includes('\t');
  const isOneName = isTable || hasTabs || (!isCsv && lines.length > 1);

  return lines.flatMap(({ text, marked }): Cell[] => {
    const toCell = (text: string) => ({ text, parts: cut(text, separators, true), isOneName });
    const mailboxes = splitMailboxes(text);
    if (!mailboxes) return [{ ...toCell(text), marked }];
    return mailboxes.map(({ text, isMailbox }) => (isMailbox ? wholeCell(text) : toCell(text)));
  });
}

function cut(text: string, characters: string, isPasted = false): Part[] {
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

interface Line {
  text: string;
  marked?: string;
}

/** The lines and cells that are not blank. A list's marker in a cell of its own is left out. */
function toLines(parts: readonly Part[], text: string): Line[] {
  const lines: Line[] = [];
  let start = 0;
  let isLineStart = true;
  for (const { end, separator } of parts) {
    if (!BREAKS.includes(separator)) continue;
    const line = text.slice(start, end).trim();
    const isMarker = isLineStart && separator === '\t' && !line.replace(BULLET, '').replace(NUMBER, '');
    if (line && !isMarker) lines.push({ text: line });
    isLineStart = separator !== '\t' || (isLineStart && !line);
    start = end + 1;
  }
  return lines;
}

/** A bullet always goes. A number does if most lines have one, since a name may begin so. */
function withoutMarkers(lines: Line[]): Line[] {
  const isNumbered = lines.filter(({ text }) => NUMBER.test(text)).length > lines.length / 2;
  return lines.map(({ text }) => {
    const unbulleted = text.replace(BULLET, '');
    const bare = isNumbered ? unbulleted.replace(NUMBER, '') || unbulleted : unbulleted;
    return bare === text ? { text } : { text: bare, marked: text };
  });
}
