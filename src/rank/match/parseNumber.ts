import { isDigit } from '../text/letters.js';
import { trimZeros } from '../text/numerals.js';

/** What a term that is a number stands for. */
export interface TypedNumber {
  /** As it was typed, with its separators. */
  typed: string;
  digits: number[];
  /** One for an integer or a decimal, and several for a version, date or IP address. */
  parts: { text: string; value: string }[];
  /** When a sign was typed: the text that must not come before a matching number. */
  wrongSign: RegExp | undefined;
  isWholeQuery: boolean;
  /** The letters that it was typed straight after, as in s2. */
  label: number[] | undefined;
  /** When it could be a phone number: its digits after any trunk prefix, and how many of them must agree. */
  phone: { digits: string; mayHaveCode: boolean; fewestDigits: number } | undefined;
}

/** For each sign that may come before a typed number, the text that may not come before a written one. */
const SIGNS = [
  [/[+＋]$/, /(?:[-−–－]|\d:)$/],
  [/(?:^|[\s(:])[-−–－]$/, /(?:^|[^-−–－])$/],
  // After a word it may be a minus sign (UTC-5) or a hyphen (AB-12). Minutes, after a colon, have no sign.
  [/[-−–－]$/, /(?:[+＋]|\d:)$/],
] as const;

/** How many digits of a phone number must agree after a typed + or trunk prefix, and with neither. */
const DIGITS_AFTER_PREFIX = 4;
const DIGITS_WITH_NO_PREFIX = 9;

/** Without the zeros of a trunk or international prefix, or the 8 that is dialled in place of +7. */
export const withoutTrunk = (digits: string) => digits.replace(/^0+|^8(?=\d{10}$)/, '');

function toPhone(parts: string[], before: string): TypedNumber['phone'] {
  const text = parts.join('');
  const digits = withoutTrunk(text);
  const hasPrefix = digits !== text || before.endsWith('+');
  const fewestDigits = hasPrefix && parts.length === 1 ? DIGITS_AFTER_PREFIX : DIGITS_WITH_NO_PREFIX;
  // A decimal is no phone number, and nor is a date or an IP address.
  if (text.includes('.') || (parts.length > 1 && !hasPrefix) || digits.length < fewestDigits) return;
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
    wrongSign: SIGNS.find(([ending]) => ending.test(before))?.[1],
    isWholeQuery,
    label: undefined,
    phone: toPhone(texts, before),
  };
}
