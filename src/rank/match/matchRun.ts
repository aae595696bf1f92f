// Compares typed letters with a key, from one place and with no typo.
import { hasDigraph, mayBeDigraph, withDigraphs } from '../text/digraphs.js';
import { FIELD, GAP } from '../text/spell.js';
import { nameAt } from '../sieve/listIndex.js';
import { STEPS, writtenAt, type Entry } from './entry.js';
import type { Term } from './parseQuery.js';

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
  if (!hasDigraph(written)) return false;
  const character = writtenAt(entry, end - 1, 0, 2).normalize()[0]!;
  return withDigraphs(character).charCodeAt(1) === second;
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
    if (mayBeDigraph(wanted[next - 1]!, wanted[next]!) && completes(entry, end, term, next)) continue;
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
