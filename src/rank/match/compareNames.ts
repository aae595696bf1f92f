import type { ListIndex } from '../sieve/listIndex.js';
import { endOfWord, nextNumber } from '../text/keys.js';
import { POINT, ZERO } from '../text/letters.js';

/** The value of a name's number at `start`. One of hundreds of digits is as large as can be. */
function valueAt({ keys, starts, leads, negatives }: ListIndex, id: number, start: number): number {
  const { letters, breaks } = keys;
  let value = 0;
  let scale = 0;
  for (let at = start; at === start || !breaks[at]; at++) {
    if (letters[at] === POINT) scale = 1;
    else if (scale) value += (letters[at]! - ZERO) / (scale *= 10);
    else value = 10 * value + letters[at]! - ZERO;
  }
  const isNegative = start === starts[id]! + leads[id]! && negatives.has(id);
  return Math.min(value, Number.MAX_VALUE) * (isNegative ? -1 : 1);
}

/**
 * Orders two names that match equally well. The shorter comes first, as the nearer by Levenshtein distance, but a
 * length counts only up to the next number. So names that first differ at a number come in its order.
 */
export function compareNames(index: ListIndex, a: number, b: number): number {
  const { keys, starts, lengths, leads } = index;
  const { letters, breaks } = keys;
  let atA = starts[a]!;
  let atB = starts[b]!;
  const endA = atA + lengths[a]!;
  const endB = atB + lengths[b]!;
  let leadA = leads[a]!;
  let leadB = leads[b]!;
  while (leadA === leadB && atA + leadA < endA && atB + leadB < endB) {
    for (; leadA > 0; leadA--, atA++, atB++)
      if (letters[atA] !== letters[atB]) return letters[atA]! - letters[atB]!;
    const difference = valueAt(index, a, atA) - valueAt(index, b, atB);
    if (difference) return difference;
    atA = endOfWord(breaks, atA);
    atB = endOfWord(breaks, atB);
    leadA = nextNumber(letters, atA, endA) - atA;
    leadB = nextNumber(letters, atB, endB) - atB;
  }
  return leadA - leadB || endA - atA - (endB - atB);
}
