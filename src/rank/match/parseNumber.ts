import { isDigit, textOf } from '../text/letters.js';
import { trimZeros } from '../text/numerals.js';

/** What a term that is a number stands for. */
export interface TypedNumber {
  /** As it was typed, with its separators. */
  typed: string;
  digits: number[];
  /** One for an integer or a decimal, and several for a version, date or IP address. */
  parts: { text: string; value: string }[];
  /** When a sign was typed: what the character before a matching number must be. */
  sign: RegExp | undefined;
  isWholeQuery: boolean;
  /** When it could be a phone number: its digits after any trunk prefix, and how many of them must agree. */
  phone: { digits: string; mayHaveCode: boolean; fewestDigits: number } | undefined;
}

/** For each way in which the text before a typed number may end, the characters that agree with it. */
const SIGNS = [
  [/[+＋]$/, /^[^-−–－]?$/],
  [/(?:^|[\s(:])[-−–－]$/, /[-−–－]/],
  // After a word it may be a minus sign (UTC-5) or a hyphen (AB-12).
  [/[-−–－]$/, /^[^+＋]?$/],
] as const;

/** How many digits of a phone number must agree after a typed + or trunk prefix, and with neither. */
const DIGITS_AFTER_PREFIX = 4;
const DIGITS_WITH_NO_PREFIX = 9;

/** Without the zeros of a trunk or international prefix, or the 8 that is dialled in place of +7. */
export const withoutTrunk = (digits: string) => digits.replace(/^0+|^8(?=\d{10}$)/, '');

function toPhone(text: string, before: string): TypedNumber['phone'] {
  const digits = withoutTrunk(text);
  const fewestDigits = digits !== text || before.endsWith('+') ? DIGITS_AFTER_PREFIX : DIGITS_WITH_NO_PREFIX;
  if (text.includes('.') || digits.length < fewestDigits) return;
  // One zero starts a national number, except in the 011 that North America dials for abroad.
  return { digits, mayHaveCode: !/^0(?!0|11)/.test(text), fewestDigits };
}

/** Reads a term's letters as a number. It was `typed` after the text `before`. */
export function parseNumber(
  { letters, breaks }: { letters: number[]; breaks: number[] },
  typed: string,
  before: string,
  isWholeQuery: boolean,
): TypedNumber {
  const texts: string[] = [];
  letters.forEach((letter, at) => texts.push((breaks[at] ? '' : texts.pop()) + String.fromCharCode(letter)));
  return {
    typed,
    digits: letters.filter(isDigit),
    parts: texts.map((text) => ({ text, value: trimZeros(text) })),
    sign: SIGNS.find(([ending]) => ending.test(before))?.[1],
    isWholeQuery,
    phone: toPhone(textOf(letters), before),
  };
}
