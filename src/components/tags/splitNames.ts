import type { NameList } from '../../combobox/index.js';

const COMMAS = ',，､、،﹐፣';
const SEMICOLONS = ';；؛﹔፤';
/** What no name holds: the ends of a spreadsheet's cells and rows. */
const BREAKS = '\t\n\v\f\r\u0085\u2028\u2029';

/** The most separators that one known name may hold. It keeps the work in step with the text's length. */
const MAX_JOINED = 8;

/** A stretch of the text between two separators. */
interface Piece {
  /** Without the quotes of a CSV file, if it had them. */
  name: string;
  start: number;
  end: number;
  /** The character that ends it, or `''` at the end of the text. */
  separator: string;
}

type IsKnown = (name: string) => boolean;

/** The characters at which a paste is split. */
export const pasteSeparators = (own: string) => COMMAS + SEMICOLONS + BREAKS + own;

export const holdsAny = (text: string, characters: string) =>
  [...characters].some((one) => text.includes(one));

/** The names in a text. One that is known stays whole, whatever separators it holds. */
export function splitNames(list: NameList, own: string, isKnown: IsKnown): string[] {
  const pieces = joinKnown(cut(list, own), list.text, isKnown);
  const fields = toFields(pieces);
  const keepsCommas =
    list.origin !== 'typing' && !holdsAny(own, COMMAS) && areCommasText(list, fields, isKnown);
  return fields
    .flatMap((field) =>
      keepsCommas && field.length > 1 && !field.every(({ name }) => isKnown(name))
        ? textOf(field, list.text)
        : field.map(({ name }) => name),
    )
    .filter(Boolean);
}

/** Short stretches that hold a separator and might each be one name, for asking a source about. */
export function findDoubtful(list: NameList, own: string, isKnown: IsKnown): string[] {
  return toFields(joinKnown(cut(list, own), list.text, isKnown))
    .filter((field) => field.length > 1 && field.length <= 3 && !field.every(({ name }) => isKnown(name)))
    .map((field) => textOf(field, list.text));
}

function cut({ text, origin }: NameList, own: string): Piece[] {
  const separators = new Set(origin === 'typing' ? own : pasteSeparators(own));
  const characterAt = (at: number) => (at < text.length ? String.fromCodePoint(text.codePointAt(at)!) : '');
  const quoted = /[ \ufeff]*"([^"]*(?:""[^"]*)*)"/y;
  const pieces: Piece[] = [];

  for (let start = 0; start <= text.length;) {
    quoted.lastIndex = start;
    const quote = origin === 'typing' ? null : quoted.exec(text);
    const afterQuote = start + (quote?.[0].length ?? 0);
    // A quote that is followed by more than a space is a character like any other.
    const isQuoted = quote && (!characterAt(afterQuote).trim() || separators.has(characterAt(afterQuote)));
    let end = isQuoted ? afterQuote : start;
    while (end < text.length && !separators.has(characterAt(end))) end++;

    const isWhollyQuoted = isQuoted && !text.slice(afterQuote, end).trim();
    const name = isWhollyQuoted ? quote[1]!.replaceAll('""', '"') : text.slice(start, end);
    const separator = characterAt(end);
    pieces.push({ name: name.replace(/\s*[\t\r\n]\s*/g, ' ').trim(), start, end, separator });
    start = end + (separator.length || 1);
  }
  return pieces;
}

const textOf = (pieces: Piece[], text: string) => text.slice(pieces[0]?.start, pieces.at(-1)?.end).trim();

/** Joins pieces into the longest names that are known. */
function joinKnown(pieces: Piece[], text: string, isKnown: IsKnown): Piece[] {
  const joined: Piece[] = [];
  for (let at = 0; at < pieces.length;) {
    const ahead = pieces.slice(at, at + MAX_JOINED);
    const line = ahead.slice(
      0,
      ahead.findIndex(({ separator }) => BREAKS.includes(separator)) + 1 || undefined,
    );
    while (line.length > 1 && !isKnown(textOf(line, text))) line.pop();
    const [first, last] = [line[0]!, line.at(-1)!];
    const name = textOf(line, text);
    joined.push(name === first.name || !isKnown(name) ? first : { ...last, name, start: first.start });
    at += line.length;
  }
  return joined;
}

/** Groups the pieces that only commas part. */
function toFields(pieces: Piece[]): Piece[][] {
  const fields: Piece[][] = [[]];
  for (const piece of pieces) {
    if (piece.name) fields.at(-1)?.push(piece);
    if (!piece.separator || !COMMAS.includes(piece.separator)) fields.push([]);
  }
  return fields.filter((field) => field.length > 0);
}

/** Whether the text's author used something else as the separator, so that its commas belong to the names. */
function areCommasText({ text, origin }: NameList, fields: Piece[][], isKnown: IsKnown): boolean {
  const hasSemicolons = holdsAny(text, SEMICOLONS);
  if (origin === 'table' || (text.includes('\t') && !hasSemicolons)) return true;
  // A CSV file quotes the commas that are text.
  if (fields.length < 2 || (text.includes('"') && !hasSemicolons)) return false;
  const hasKnownComma = fields.some(
    ([only, ...others]) => others.length === 0 && holdsAny(only!.name, COMMAS) && isKnown(only!.name),
  );
  return hasKnownComma || (hasSemicolons && fields.every(({ length }) => length === fields[0]?.length));
}
