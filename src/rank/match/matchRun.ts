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

/** Whether the letter at `at` is typed with `second` after it, as ü is with e. */
function isTypedWith(entry: Entry, at: number, second: number): boolean {
  const { index, id } = entry;
  if (!entry.fields && !HAS_DIGRAPH.test(at < entry.nameEnd ? nameAt(index, id) : index.keywords[id]!))
    return false;
  return (second === entry.letters[at] ? TYPED_WITH_A : TYPED_WITH_E).test(writtenAt(entry, at, 0, 2));
}

/** Where the term ends if it lies at `start`, within one name or keyword, and whether its spaces differ. */
export function matchRun(entry: Entry, { letters: wanted, breaks: typedBreaks }: Term, start: number) {
  const { letters, breaks } = entry;
  if (letters[start] !== wanted[0] || entry.steps < 0) return;
  let end = start + 1;
  let isRespaced = false;
  for (let at = 1; at < wanted.length; at++) {
    const written = breaks[end]!;
    const typed = typedBreaks[at]!;
    const isAlike = letters[end] === wanted[at] && written !== FIELD;
    entry.steps -= STEPS.letter;
    if (
      (!isAlike || written) &&
      !typed &&
      endsDigraph(wanted, at) &&
      isTypedWith(entry, end - 1, wanted[at]!)
    )
      continue;
    if (!isAlike) return;
    if (written === GAP ? !typed : !written && typed === GAP) isRespaced = true;
    end++;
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
