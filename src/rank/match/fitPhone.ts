// A phone number is the same with or without its trunk prefix, and with or without its country code.
import { isDigit } from '../text/letters.js';
import { FIELD } from '../text/spell.js';
import { STEPS, type Entry } from './entry.js';
import { BEGINS, OTHER_FORM, placed } from './fits.js';
import { withoutTrunk, type TypedNumber } from './parseNumber.js';
import type { Term } from './parseQuery.js';

/** With so many digits a number is more likely an identifier than a quantity. */
export const LONG_NUMBER = 7;

export const LONGEST_COUNTRY_CODE = 3;

/** A number with fewer digits has no country code. */
const SHORTEST_INTERNATIONAL = 10;

/** A run of more digits is no phone number. */
const LONGEST_PHONE = 18;

/** How a number fits the run of digits that begins at `start`. Two different country codes never match. */
export function fitPhone(entry: Entry, { isOpen }: Term, { phone }: TypedNumber, start: number) {
  const { letters, breaks } = entry;
  if (!phone || (breaks[start] !== FIELD && isDigit(letters[start - 1]!))) return;
  let run = '';
  let end = start;
  for (; isDigit(letters[end]!) && (end === start || breaks[end] !== FIELD); end++) {
    const digit = String.fromCharCode(letters[end]!);
    // A zero on its own is the trunk prefix of +44 (0)20.
    if (digit !== '0' || !breaks[end] || !breaks[end + 1]) run += digit;
    entry.steps -= STEPS.written;
    if (run.length > LONGEST_PHONE) return;
  }
  if (run.length < LONG_NUMBER) return;

  const written = withoutTrunk(run);
  const hasCode = written.length >= SHORTEST_INTERNATIONAL && !/^0[^0]/.test(run);
  for (let code = 0; code <= LONGEST_COUNTRY_CODE; code++) {
    const pairs: [written: string, typed: string][] = [];
    if (phone.mayHaveCode) pairs.push([written, phone.digits.slice(code)]);
    if (hasCode || !code) pairs.push([written.slice(code), phone.digits]);
    for (const [national, typed] of pairs) {
      if (typed.length < phone.fewestDigits) continue;
      if (national === typed) return placed(start, end, OTHER_FORM);
      if (isOpen && national.startsWith(typed)) return placed(start, end, BEGINS);
    }
  }
}
