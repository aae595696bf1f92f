// A key is the form in which names, keywords and queries are compared: their folded letters with nothing
// between them, and beside each letter the break that came before it. Keys lie end to end in typed arrays,
// which take a fraction of the memory of a string each.
import { MAX_NAME_LENGTH } from '../limits.js';
import { isNumeric } from './letters.js';
import { FIELD, GAP, HUMP, JOINT } from './spell.js';
import {
  CAPITAL,
  CAPITAL_MARK,
  DIGIT,
  searchedPart,
  simpleSpellings,
  SMALL,
  spellingOf,
} from './spellings.js';

export interface Keys {
  letters: Uint16Array;
  /** 0 inside a word. There is always a `FIELD` after the last letter. */
  breaks: Uint8Array;
  length: number;
}

/** The break that two sorts of letter make by themselves, by the first sort and then the second. */
const BETWEEN = [
  [0, HUMP, JOINT],
  [0, 0, JOINT],
  [JOINT, JOINT, 0],
];

/** The most letters that one character is spelt with. */
const LONGEST_SPELLING = 18;

export const LONGEST_KEY = LONGEST_SPELLING * MAX_NAME_LENGTH;

export const createKeys = (): Keys => ({ letters: new Uint16Array(), breaks: new Uint8Array(), length: 0 });

/** Moves the keys to arrays with room for so many letters. */
export function resizeKeys(keys: Keys, room: number): void {
  const { letters, breaks, length } = keys;
  keys.letters = new Uint16Array(room + 1);
  keys.breaks = new Uint8Array(room + 1);
  keys.letters.set(letters.subarray(0, length));
  keys.breaks.set(breaks.subarray(0, length + 1));
}

/**
 * Adds the key of a text whose characters are all simple and whose capitals all start words, or else returns
 * false. Most names are like that, and a loop this small is compiled long before the list has been read.
 */
function addSimpleKey(keys: Keys, text: string, end: number): boolean {
  const { letters, breaks } = keys;
  let { length } = keys;
  let written = FIELD;
  for (let at = 0; at < end; at++) {
    const unit = text.charCodeAt(at);
    const code = unit < simpleSpellings.length ? simpleSpellings[unit]! : 0;
    if (!code || (code >= CAPITAL_MARK && !written)) return false;
    if (code <= GAP) {
      written = Math.max(written, code);
      continue;
    }
    breaks[length] = written;
    letters[length++] = code % CAPITAL_MARK;
    written = 0;
  }
  keys.length = length;
  return true;
}

function addAnyKey(keys: Keys, text: string, end: number): void {
  const { letters, breaks } = keys;
  let { length } = keys;
  let written = FIELD;
  let last = SMALL;
  for (let at = 0; at < end;) {
    const { codes, sorts, width } = spellingOf(text.codePointAt(at)!);
    at += width;
    for (let next = 0; next < codes.length; next++) {
      const code = codes[next]!;
      if (code <= GAP) {
        written = Math.max(written, code);
        continue;
      }
      const sort = sorts[next]!;
      // A capital before a small letter starts a word, even after other capitals, as in XMLHttp.
      if (last === CAPITAL && sort === SMALL && !written)
        breaks[length - 1] = Math.max(breaks[length - 1]!, HUMP);
      // A full stop that is left between digits, as in 1..5, parts two numbers.
      const pointBreak = last + sort === 2 * DIGIT ? GAP : JOINT;
      breaks[length] = written === JOINT ? pointBreak : Math.max(written, BETWEEN[last]![sort]!);
      letters[length++] = code;
      written = 0;
      last = sort;
    }
  }
  keys.length = length;
}

/** Adds a text's key to the end of `keys`. Returns whether the text is simple, and so has no number or digraph. */
export function addKey(keys: Keys, text: string): boolean {
  const end = Math.min(text.length, MAX_NAME_LENGTH);
  const room = keys.length + end * LONGEST_SPELLING;
  if (room >= keys.letters.length) resizeKeys(keys, room + (keys.length >> 2));
  const isSimple = addSimpleKey(keys, text, end);
  if (!isSimple) addAnyKey(keys, searchedPart(text), end);
  keys.breaks[keys.length] = FIELD;
  return isSimple;
}

/** Room for the key of any one text. */
const scratch = createKeys();
resizeKeys(scratch, LONGEST_KEY);

/** The key of one text. It is good until the next call. */
export function keyOf(text: string): Keys {
  scratch.length = 0;
  addKey(scratch, text);
  return scratch;
}

/** Where the word that holds the letter at `at` ends. */
export function endOfWord(breaks: Uint8Array, at: number): number {
  do at++;
  while (!breaks[at]);
  return at;
}

/** Where the first number from `start` begins, or `end` when there is none before it. */
export function nextNumber(letters: Uint16Array, start: number, end: number): number {
  while (start < end && !isNumeric(letters[start]!)) start++;
  return start;
}
