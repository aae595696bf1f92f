// What a point or comma means among digits.

/** Stands for a decimal separator, which is the one that a key keeps as a letter. */
export const DECIMAL_SEPARATOR = '\u2396';

/** A soft hyphen adds nothing to a key, and an apostrophe adds the weakest break. */
const NO_BREAK = '\u00ad';
const WEAK_BREAK = "'";

const HAS_SEPARATOR = /[.,．٫]\p{Nd}|\u2396/u;
const SEPARATORS = /[.,．٫]/g;
const NUMERALS = /(?:^|[\s(+-])\.\p{Nd}+|\p{Nd}+(?:[.,．٫]\p{Nd}+)*/gu;

/** 1,250 and 1,250.5 and 1.250,5, and the Indian 1,25,000. */
const THOUSANDS = /^[1-9]\d{0,2}(?:(?:,\d{2,3})*,\d{3}(?:\.\d+)?|(?:\.\d{3})+,\d+)$/;

function markNumeral(numeral: string): string {
  const [first, second] = numeral.match(SEPARATORS) ?? [];
  if (THOUSANDS.test(numeral))
    return numeral.replace(SEPARATORS, (separator) => (separator === first ? NO_BREAK : DECIMAL_SEPARATOR));
  return numeral.replace(SEPARATORS, second ? WEAK_BREAK : DECIMAL_SEPARATOR);
}

/**
 * Replaces each separator in a number with a character that is spelt as what it means, so offsets do not move.
 * A decimal or a number with thousands becomes one word, and a version, date or IP address a word for each part.
 */
export const markNumerals = (text: string) =>
  HAS_SEPARATOR.test(text) ? text.replaceAll(DECIMAL_SEPARATOR, ' ').replace(NUMERALS, markNumeral) : text;

/** A number of a key without the zeros that do not change its value: 05.50 gives 5.5, and 0.5 gives .5. */
export function trimZeros(number: string): string {
  let start = 0;
  let end = number.length;
  if (number.includes('.')) while (number[end - 1] === '0') end--;
  if (number[end - 1] === '.') end--;
  while (number[start] === '0') start++;
  return number.slice(start, end) || '0';
}
