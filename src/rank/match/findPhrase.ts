// Finds the whole query, spelt right and in one piece.
import { FIELD, HUMP } from '../text/spell.js';
import type { Entry } from './entry.js';
import { matchRun } from './matchRun.js';
import type { Query } from './parseQuery.js';
import type { Found } from './types.js';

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

function placeOf(query: Query, before: number, after: number, isRespaced: boolean): number {
  if (!before) return isRespaced ? NOWHERE : INSIDE;
  // Leaving the spaces out of a whole name still names it.
  if (before === FIELD && after === FIELD && (!isRespaced || query.terms.length === 1)) return WHOLE_FIELD;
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
  const first = query.phrase.letters[0]!;
  let best: Found | undefined;
  for (let start = from; start < to; start++) {
    const run =
      letters[start] === first && (breaks[start] || worst >= INSIDE) && matchRun(entry, query.phrase, start);
    if (!run) continue;
    const before = breaks[start]!;
    const after = breaks[run.end]!;
    const cost = placeOf(query, before, after, run.isRespaced);
    if (cost > worst) continue;
    best = { grade: 0, cost, isWhole: before > 0 && after > 0, spans: [[start, run.end]] };
    worst = cost - 1;
  }
  return best;
}
