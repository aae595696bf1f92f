// Compares typed letters with a key, from one place and with no typo.
import { endsDigraph } from '../text/letters.js';
import { FIELD, GAP } from '../text/spell.js';
import { nameAt } from '../sieve/listIndex.js';
import { STEPS, writtenAt, type Entry } from './entry.js';
import type { Term } from './parseQuery.js';

/** The letters that are typed as two on a keyboard that lacks them, in either normal form. */
const HAS_DIGRAPH = /[äöüøå\u0308\u030a]/i;
const TYPED_WITH_E = /^(?:[äöüø]|.\u0308)/i;
const TYPED_WITH_A = /^(?:å|a\u030a)/i;

/** Whether the term's letter at `next` only completes the key's letter before `end`, as the e of ue does ü. */
function completes(entry: Entry, end: number, term: Term, next: number): boolean {
  const { index, id, letters, breaks } = entry;
  const second = term.letters[next];
  // Böen may be typed boen or boeen, so an e is spare only when the word has fewer of them here.
  for (let ahead = 0; ; ahead++) {
    entry.steps -= STEPS.letter;
    if (term.letters[next + ahead] !== second || term.breaks[next + ahead]) return false;
    if (letters[end + ahead] !== second || breaks[end + ahead]) break;
  }
  const written = end <= entry.nameEnd ? nameAt(index, id) : index.keywords[id]!;
  entry.steps -= written.length;
  if (!HAS_DIGRAPH.test(written)) return false;
  return (second === letters[end - 1] ? TYPED_WITH_A : TYPED_WITH_E).test(writtenAt(entry, end - 1, 0, 2));
}

/** Where the term ends if it lies at `start`, within one name or keyword, and whether its spaces differ. */
export function matchRun(entry: Entry, term: Term, start: number) {
  const { letters, breaks } = entry;
  const wanted = term.letters;
  if (letters[start] !== wanted[0] || entry.steps < 0) return;
  let end = start + 1;
  let isRespaced = false;
  for (let next = 1; next < wanted.length; next++) {
    entry.steps -= STEPS.letter;
    if (endsDigraph(wanted, next) && completes(entry, end, term, next)) continue;
    const written = breaks[end]!;
    const typed = term.breaks[next]!;
    if (letters[end++] !== wanted[next] || written === FIELD) return;
    if (written === GAP ? !typed : !written && typed === GAP) isRespaced = true;
  }
  return { end, isRespaced };
}

/** How many of the letters agree with the key from `start`, within one name or keyword. */
export function countAlike(entry: Entry, wanted: number[], start: number): number {
  const { letters, breaks } = entry;
  let count = 0;
  while (count < wanted.length && letters[start + count] === wanted[count]) {
    if (breaks[start + ++count] === FIELD) break;
  }
  entry.steps -= STEPS.letter * count;
  return count;
}
