// Finds every term of the query in a word of its own, in the name or any keyword, in any order.
import { endOfWord } from '../text/keys.js';
import type { MatchRange } from '../types.js';
import type { Entry } from './entry.js';
import type { Place } from './fits.js';
import type { Term } from './parseQuery.js';
import { placeTerm } from './placeTerm.js';
import type { Found } from './types.js';
import { misreadsUnit } from './units.js';

// The grades: how much of the match lies in the name.
const ALL_IN_NAME = 0;
const WHOLE_NAME_AND_KEYWORDS = 1;
const NAME_AND_KEYWORDS = 2;
export const ALL_IN_KEYWORDS = 3;

/** What it costs for a term to lie before the one that was typed before it. */
const OUT_OF_ORDER = 1;

/** Each word of the name that no term explains costs 1, up to this many. */
const MAX_LEFT_OUT = 2;

function countLeftOut({ breaks, start, nameEnd }: Entry, places: Place[]): number {
  let count = 0;
  for (let at = start; at < nameEnd && count < MAX_LEFT_OUT; at = endOfWord(breaks, at))
    if (!places.some((place) => at >= place.start && at < place.end)) count++;
  return count;
}

/** How many letters of the name the places cover. */
export function countCovered({ nameEnd }: Entry, places: Place[]): number {
  let count = 0;
  for (const { start, end } of places) if (start < nameEnd) count += end - start;
  return count;
}

/** Sums up the places of some terms, which come in the order that those were typed. */
export function toFound(entry: Entry, places: Place[]): Found {
  const spans: MatchRange[] = [];
  let cost = 0;
  let isWhole = true;
  let previous = 0;
  let inName = 0;
  for (const place of places) {
    const { start, end } = place;
    cost += place.cost + (start < previous ? OUT_OF_ORDER : 0);
    isWhole &&= entry.breaks[start]! > 0 && entry.breaks[end]! > 0;
    if (start < entry.nameEnd) inName++;
    spans.push([start, end]);
    previous = start;
  }
  let grade = inName === places.length ? ALL_IN_NAME : inName ? NAME_AND_KEYWORDS : ALL_IN_KEYWORDS;
  if (grade === NAME_AND_KEYWORDS && countCovered(entry, places) === entry.nameEnd - entry.start)
    grade = WHOLE_NAME_AND_KEYWORDS;
  return { grade, cost, isWhole, spans };
}

/** Places every term, with no fit worse than `worst` and so many typos in all. They come in the order typed. */
export function placeTerms(entry: Entry, terms: Term[], worst: number, typos: number): Place[] | undefined {
  const taken: Place[] = [];
  for (const term of terms) {
    const place = placeTerm(entry, term, worst, Math.min(typos, term.typos), taken);
    if (!place) return;
    taken.push(place);
    typos -= place.typos;
  }
  const places = taken.slice();
  terms.forEach(({ position }, at) => (places[position] = taken[at]!));
  return places;
}

export function findWords(entry: Entry, terms: Term[], worst: number, typos: number): Found | undefined {
  const places = placeTerms(entry, terms, worst, typos);
  if (!places || (terms.length > 1 && misreadsUnit(entry, places, terms))) return;
  const found = toFound(entry, places);
  if (terms.length > 1) found.cost += countLeftOut(entry, places);
  return found;
}
