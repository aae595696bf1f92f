// Finds the query's letters in a name, in order but apart.
import { endOfWord } from '../text/keys.js';
import { isKorean, isVowel } from '../text/letters.js';
import type { MatchRange } from '../types.js';
import { STEPS, type Entry } from './entry.js';
import type { Found } from './types.js';

/** Initials may pass over a word this short, such as "of" and "the". */
const MINOR_WORD = 3;

/** What it costs to leave out the initial of a longer word. Leaving out a minor one costs 1. */
export const MISSED_WORD = 8;

/** What it costs for initials to start after the first word, as NY does in America/New_York. */
const LATER_START = 3;

/** Scattered letters cost more than any match of words. */
export const SCATTERED = 1000;

/** Letters lie close together when they are spread over no more than this many times their number. */
const CLOSE = 2;

const foundAt = (offsets: number[], cost: number, grade = 0): Found => ({
  grade,
  cost,
  isWhole: false,
  spans: offsets.map((at): MatchRange => [at, at + 1]),
});

/** Finds the letters as the initials of most of the words from `start` on. */
function initialsFrom(entry: Entry, wanted: number[], start: number): Found | undefined {
  const { letters, breaks, nameEnd } = entry;
  const offsets: number[] = [];
  let passed = 0;
  let cost = start > entry.start ? LATER_START : 0;
  for (let at = start, end; at < nameEnd && entry.steps > 0; at = end) {
    end = endOfWord(breaks, at);
    entry.steps -= STEPS.word + end - at;
    const isUnfinished = offsets.length < wanted.length;
    if (isUnfinished && letters[at] === wanted[offsets.length]) {
      offsets.push(at);
      continue;
    }
    if (isUnfinished && ++passed >= wanted.length) return;
    cost += end - at <= MINOR_WORD || isKorean(letters[at]!) ? 1 : MISSED_WORD;
  }
  return offsets.length === wanted.length ? foundAt(offsets, cost) : undefined;
}

/** Finds the letters as initials, from whichever word of the name leaves the least out. */
export function findInitials(entry: Entry, wanted: number[]): Found | undefined {
  let best: Found | undefined;
  for (let at = entry.start; at < entry.nameEnd; at = endOfWord(entry.breaks, at)) {
    const found = entry.letters[at] === wanted[0] && initialsFrom(entry, wanted, at);
    if (found && (!best || found.cost < best.cost)) best = found;
  }
  return best;
}

/** Finds the letters from the start of the name, passing over its vowels. Stopping short costs 1. */
export function findConsonants({ letters, start, nameEnd }: Entry, wanted: number[]): Found | undefined {
  const offsets: number[] = [];
  for (let at = start; at < nameEnd; at++) {
    if (at > start && isVowel(letters[at]!)) continue;
    if (offsets.length === wanted.length) return foundAt(offsets, 1);
    if (letters[at] !== wanted[offsets.length]) return;
    offsets.push(at);
  }
  return offsets.length === wanted.length ? foundAt(offsets, 0) : undefined;
}

/** Finds the letters anywhere in the name. The grade is 0 when they lie close together, and otherwise 1. */
export function findScattered({ letters, start, nameEnd }: Entry, wanted: number[]) {
  let end = start;
  let count = 0;
  for (; end < nameEnd && count < wanted.length; end++) if (letters[end] === wanted[count]) count++;
  if (count < wanted.length) return;

  // Going back from the last letter draws the others as near to it as they can be.
  const offsets: number[] = [];
  for (let at = end - 1; count > 0; at--)
    if (letters[at] === wanted[count - 1]) count = wanted.length - offsets.push(at);
  const isClose = end - offsets.at(-1)! <= CLOSE * wanted.length;
  return foundAt(offsets, SCATTERED, isClose ? 0 : 1);
}
