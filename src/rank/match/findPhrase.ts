// Finds the whole query, spelt right and in one piece.
import { FIELD, GAP, HUMP } from '../text/spell.js';
import type { Query } from './parseQuery.js';
import type { Entry, Found } from './types.js';

// Where a phrase lies in a name or keyword, best first. This is also its cost.
export const WHOLE_FIELD = 0;
export const FIRST_WORDS = 1;
export const LATER_WORDS = 2;
/** Whole words that are written as part of a longer one, as Java is in JavaScript. */
export const JOINED_WORDS = 3;
export const BEGINNING = 4;
export const LATER_BEGINNING = 5;
/** It starts a word, but has its spaces in other places. */
export const RESPACED = 6;
export const INSIDE = 7;
const NOWHERE = 8;

function placeAt({ letters, breaks }: Entry, query: Query, start: number): number {
  const wanted = query.phrase.letters;
  let isRespaced = false;
  for (let at = 1; at < wanted.length; at++) {
    const written = breaks[start + at]!;
    if (written === FIELD || letters[start + at] !== wanted[at]) return NOWHERE;
    const typed = query.breaks[at];
    if (written === GAP ? !typed : !written && typed === GAP) isRespaced = true;
  }
  const before = breaks[start]!;
  const after = breaks[start + wanted.length]!;
  if (!before) return isRespaced ? NOWHERE : INSIDE;
  // Leaving the spaces out of a whole name still names it, but 15 is not 1.5.
  const isRunTogether = query.terms.length === 1 && !query.phrase.isNumber;
  if (before === FIELD && after === FIELD && (!isRespaced || isRunTogether)) return WHOLE_FIELD;
  if (isRespaced) return RESPACED;
  if (after && (before === HUMP || after === HUMP)) return JOINED_WORDS;
  if (after) return before === FIELD ? FIRST_WORDS : LATER_WORDS;
  return before === FIELD ? BEGINNING : LATER_BEGINNING;
}

/** The best place, and no worse than `worst`, at which the query starts between two offsets. */
export function findPhrase(
  entry: Entry,
  query: Query,
  from: number,
  to: number,
  worst: number,
): Found | undefined {
  const { letters, breaks } = entry;
  const wanted = query.phrase.letters;
  const first = wanted[0]!;
  const last = Math.min(to - 1, entry.end - wanted.length);
  let cost = worst + 1;
  let start = -1;
  for (let at = from; at <= last; at++) {
    if (letters[at] !== first) continue;
    const place = placeAt(entry, query, at);
    if (place >= cost) continue;
    cost = place;
    start = at;
  }
  if (start < 0) return;
  const end = start + wanted.length;
  return { grade: 0, cost, isWhole: breaks[start]! > 0 && breaks[end]! > 0, spans: [[start, end]] };
}
