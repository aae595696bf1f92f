// How a typed number fits the digits at one place of an entry.
import { endOfWord } from '../text/keys.js';
import { isDigit, isNumeric, textOf } from '../text/letters.js';
import { trimZeros } from '../text/numerals.js';
import { FIELD, HUMP, JOINT } from '../text/spell.js';
import { STEPS, writtenAt, type Entry } from './entry.js';
import { fitPhone, LONG_NUMBER } from './fitPhone.js';
import * as fits from './fits.js';
import { countAlike } from './matchRun.js';
import type { TypedNumber } from './parseNumber.js';
import type { Term } from './parseQuery.js';

/** A finished number with fewer digits is never a part of another, nor several run together: 12 is not 1/2. */
const SHORTEST_CODE = 4;

/** The same value, part by part, or while it is being typed the beginning of a longer number. */
function fitValue(entry: Entry, { isOpen }: Term, { parts }: TypedNumber, start: number) {
  const { letters, breaks } = entry;
  let fit = fits.WHOLE;
  let end = start;
  for (let at = 0; at < parts.length; at++) {
    if (at && (breaks[end] === FIELD || !isNumeric(letters[end]!))) return;
    const { text, value } = parts[at]!;
    const from = end;
    const written = textOf(letters, from, (end = endOfWord(breaks, from)));
    entry.steps -= STEPS.written * written.length;
    if (written === text) continue;
    const writtenValue = trimZeros(written);
    if (writtenValue === value) fit = fits.OTHER_FORM;
    else if (!isOpen || at < parts.length - 1) return;
    else if (written.startsWith(text)) return fits.placed(start, from + text.length, fits.BEGINS);
    else return writtenValue.startsWith(text) ? fits.placed(start, end, fits.BEGINS) : undefined;
  }
  return fits.placed(start, end, fit);
}

/** The same text, whose separators mean something else once it goes on: 1.2 of 1.2.3, and 3,141 of 3,1415. */
function fitText(
  entry: Entry,
  { letters: wanted, isOpen }: Term,
  { typed, digits }: TypedNumber,
  start: number,
) {
  const { letters, breaks } = entry;
  if (typed.length === digits.length || letters[start] !== wanted[0]) return;
  entry.steps -= STEPS.letter * typed.length;
  if (writtenAt(entry, start, 0, typed.length) !== typed) return;
  let end = start;
  for (let count = 0; count < digits.length && end < entry.end; end++) if (isDigit(letters[end]!)) count++;
  return isOpen || breaks[end] ? fits.placed(start, end, fits.BEGINS) : undefined;
}

/** The same digits in other groups, or inside a longer number, as in codes. Neither may be a decimal. */
function fitDigits(entry: Entry, { letters: wanted, isOpen }: Term, number: TypedNumber, start: number) {
  const { letters, breaks } = entry;
  const { length } = wanted;
  const end = start + length;
  if (countAlike(entry, wanted, start) < length) return;
  let from = start;
  while (!breaks[from]) from--;
  const to = endOfWord(breaks, end - 1);
  entry.steps -= STEPS.letter * (to - from);
  if (!letters.subarray(from, to).every(isDigit)) return;
  // 1.11.2 is not 1.1.12 or 1112, but 202.555.0142 is 2025550142.
  if (number.parts.length > 1 && (length < LONG_NUMBER || breaks.subarray(start + 1, end).includes(HUMP)))
    return;
  const size = to - from;
  const isAllowed = isOpen
    ? number.isWholeQuery || (length >= fits.SHORTEST_PART && (from === start || size > SHORTEST_CODE))
    : length >= SHORTEST_CODE && (size === length || size >= LONG_NUMBER);
  return isAllowed ? fits.placed(start, end, from === start ? fits.RUN_TOGETHER : fits.INSIDE) : undefined;
}

/** Whether the number at `start` is joined to other letters than it was typed after: the 2 of E02, for s2. */
function hasOtherLabel({ letters, breaks }: Entry, { label }: TypedNumber, start: number): boolean {
  let from = start - 1;
  if (!label || breaks[start] !== JOINT || letters[from] === label.at(-1)) return false;
  while (!breaks[from]) from--;
  return letters[from] !== label[0];
}

/** How a number fits at `start`, where the entry has a digit or a decimal point. */
export function fitNumber(entry: Entry, term: Term, number: TypedNumber, start: number) {
  if (!entry.breaks[start]) return number.wrongSign ? undefined : fitDigits(entry, term, number, start);
  const place =
    fitValue(entry, term, number, start) ??
    fitText(entry, term, number, start) ??
    fitPhone(entry, term, number, start) ??
    fitDigits(entry, term, number, start);
  if (!place || number.wrongSign?.test(writtenAt(entry, start, -2, 0))) return;
  if (!hasOtherLabel(entry, number, start)) return place;
  // It counts as no equal, and costs more than a longer number after the right letters.
  return { ...place, fit: Math.max(place.fit, fits.BEGINS), cost: place.cost + fits.RUN_TOGETHER };
}
