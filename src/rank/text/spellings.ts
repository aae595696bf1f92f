// What each character of a text adds to its key.
import { MAX_NAME_LENGTH } from '../limits.js';
import { hasDigraph } from './digraphs.js';
import { codesOf, isNumeric } from './letters.js';
import { markNumerals } from './numerals.js';
import { GAP, spell } from './spell.js';

// The sorts of letter.
export const SMALL = 0;
export const CAPITAL = 1;
export const DIGIT = 2;

/** Spelling is slow and a list has few distinct characters, so each is spelt only once. */
const spellings = new Map<number, { codes: number[]; sorts: number[]; width: number }>();

/** Added to a capital in `simpleSpellings`. */
export const CAPITAL_MARK = 0x8000;

/**
 * By code unit, as far as the quotation marks: the one letter or break that a character is spelt with. It is 0 for
 * digits, digraphs, longer spellings and characters not met yet.
 */
export const simpleSpellings = new Uint16Array(0x2020);

function learnSpelling(point: number) {
  const character = String.fromCodePoint(point);
  const codes = codesOf(spell(character));
  const sorts: number[] = [];
  let sort = character === character.toLowerCase() ? SMALL : CAPITAL;
  for (const code of codes) {
    sorts.push(isNumeric(code) ? DIGIT : sort);
    sort = SMALL;
  }
  const spelling = { codes, sorts, width: character.length };
  spellings.set(point, spelling);
  const isSimple =
    codes.length === 1 && codes[0]! < CAPITAL_MARK && sorts[0] !== DIGIT && !hasDigraph(character);
  if (isSimple && point < simpleSpellings.length)
    simpleSpellings[point] = codes[0]! + (sorts[0] === CAPITAL ? CAPITAL_MARK : 0);
  return spelling;
}

/** A character's letters and breaks, the sort of each, and how many units of text it takes. */
export const spellingOf = (point: number) => spellings.get(point) ?? learnSpelling(point);

/** The part of a text that its key is made from. The extra unit completes a surrogate pair at the limit. */
export const searchedPart = (text: string) => markNumerals(text.slice(0, MAX_NAME_LENGTH + 1));

/** For each letter of a text's key, the offset in the text that it came from. */
export function originsOf(written: string): number[] {
  const text = searchedPart(written);
  const origins: number[] = [];
  for (let at = 0; at < text.length && at < MAX_NAME_LENGTH;) {
    const { codes, width } = spellingOf(text.codePointAt(at)!);
    for (let next = 0; next < codes.length; next++) if (codes[next]! > GAP) origins.push(at);
    at += width;
  }
  return origins;
}

/** The first letter of a text's key, or 0 when it has none. */
export function firstLetterOf(text: string): number {
  const simple = (simpleSpellings[text.charCodeAt(0)] ?? 0) % CAPITAL_MARK;
  if (simple > GAP) return simple;
  for (let at = 0; at < text.length && at < MAX_NAME_LENGTH;) {
    const { codes, width } = spellingOf(text.codePointAt(at)!);
    for (let next = 0; next < codes.length; next++) if (codes[next]! > GAP) return codes[next]!;
    at += width;
  }
  return 0;
}
