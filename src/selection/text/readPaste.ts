import { splitMailboxes } from './addresses.js';
import { COMMAS, cut, holdsAny, SEMICOLONS, wholeCell, type Cell, type Part } from './readCells.js';

/** What no name holds: the ends of a spreadsheet's cells and rows. */
const BREAKS = '\t\n\v\f\r\u0085\u2028\u2029';

/** Zero-width spaces and marks of direction, which copying from a page brings along. */
const INVISIBLE = /[\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;
const BULLET = /^(?:[•◦▪‣⁃●○■\uf0b7]|[-*+–—·](?=\s|$))\s*(?:\[[ x]\]\s+)?/i;
const NUMBER = /^\(?(?:\d{1,4}|[a-z])[.)](?:\s+|$)/;

/** Whether a paste is more than a plain piece of text. `own` is the app's separators. */
export const isList = (text: string, own: string) =>
  holdsAny(text, COMMAS + SEMICOLONS + BREAKS + own) ||
  (splitMailboxes(text.trim())?.some((piece) => piece.text !== text.trim() || piece.text.includes('<')) ??
    false);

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
