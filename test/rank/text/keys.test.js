import fc from 'fast-check';
import { expect, test } from 'vitest';
import { keyOf } from '../../../src/rank/text/keys.js';
import { anyText, SEEDED } from '../arbitraries.js';

function read(text) {
  const { letters, breaks, length } = keyOf(text);
  return [[...letters.subarray(0, length)], [...breaks.subarray(0, length + 1)]];
}

test('the quick way to make a key gives what the general way gives', () => {
  const words = fc.string({ unit: fc.constantFrom(..."abcABéÉЖж .'’-ᄀ") });
  // An emoji adds no letter, and is never simple.
  const isAlike = (text) =>
    void expect([read(text), read(text)]).toEqual([read(`${text}🍕`), read(`${text}🍕`)]);
  fc.assert(fc.property(fc.oneof(words, anyText), isAlike), { ...SEEDED, numRuns: 500 });
});
