import type { ListIndex } from '../sieve/listIndex.js';
import { endOfWord, nextNumber, type Keys } from '../text/keys.js';
import { POINT } from '../text/letters.js';

const ZERO = 48;

/** The value of the number at `start`. One of hundreds of digits is as large as can be. */
function valueAt({ letters, breaks }: Keys, start: number): number {
  let value = 0;
  let scale = 0;
  for (let at = start; at === start || !breaks[at]; at++) {
    if (letters[at] === POINT) scale = 1;
    else if (scale) value += (letters[at]! - ZERO) / (scale *= 10);
    else value = 10 * value + letters[at]! - ZERO;
  }
  return Math.min(value, Number.MAX_VALUE);
}

/**
 * Orders two names that match equally well. The shorter comes first, as the nearer by Levenshtein distance, but a
 * length counts only up to the next number. So names that first differ at a number come in its order.
 */
export function compareNames(
  { keys, starts, lengths, leads, negatives }: ListIndex,
  a: number,
  b: number,
): number {
  const { letters, breaks } = keys;
  let atA = starts[a]!;
  let atB = starts[b]!;
  const endA = atA + lengths[a]!;
  const endB = atB + lengths[b]!;
  let signA = negatives.has(a) ? -1 : 1;
  let signB = negatives.has(b) ? -1 : 1;
  for (let leadA = leads[a]!, leadB = leads[b]!; ; signA = signB = 1) {
    const hasNumberA = atA + leadA < endA;
    const hasNumberB = atB + leadB < endB;
    if (leadA !== leadB || !hasNumberA || !hasNumberB) return leadA - leadB || +hasNumberA - +hasNumberB;
    for (; leadA > 0; leadA--, atA++, atB++)
      if (letters[atA] !== letters[atB]) return letters[atA]! - letters[atB]!;
    const difference = signA * valueAt(keys, atA) - signB * valueAt(keys, atB);
    if (difference) return difference;
    atA = endOfWord(breaks, atA);
    atB = endOfWord(breaks, atB);
    leadA = nextNumber(letters, atA, endA) - atA;
    leadB = nextNumber(letters, atB, endB) - atB;
  }
}
