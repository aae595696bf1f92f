// The sieve rules out most entries without reading them. For each clue it keeps one bit for each entry, so a
// single AND tests a block of 32. An entry that passes may still not match; one that matches always passes.
import { mayBeDigraph, SECOND_LETTERS } from '../text/digraphs.js';
import type { Keys } from '../text/keys.js';
import { isVowel } from '../text/letters.js';
import { FIELD } from '../text/spell.js';
import type { Candidates } from './candidates.js';
import * as clues from './clues.js';

export interface Sieve {
  /** The bits of the first clue for every block, then those of the second, and so on. */
  table: Int32Array;
  blocks: number;
  everyone: Candidates;
}

/** About how many entries are in the sample. A shorter list is all in it. */
export const SAMPLE_SIZE = 1000;

/** Its multiples are spread evenly between the integers, so the sample follows no pattern of the list. */
const GOLDEN_RATIO = 1.618033988749895;

export function createSieve(size: number): Sieve {
  const blocks = Math.ceil(size / 32);
  const everyone = new Int32Array(2 * blocks);
  for (let block = 0; block < blocks; block++) {
    everyone[2 * block] = block;
    everyone[2 * block + 1] = -1 >>> Math.max(0, 32 * block + 32 - size);
  }
  return { table: new Int32Array(clues.CLUE_COUNT * blocks), blocks, everyone };
}

/** Sets `bit` in `bits` for each clue of the entry whose keys lie from `start` to `end`. */
function markClues(bits: Int32Array, bit: number, { letters, breaks }: Keys, start: number, end: number) {
  let wordStart = start;
  let previous = 0;
  for (let at = start; at < end; at++) {
    const letter = letters[at]!;
    const once = clues.letterClue(letter);
    bits[clues.twiceClue(letter)]! |= bits[once]! & bit;
    bits[once]! |= bit;
    bits[breaks[at] === FIELD ? clues.fieldStartClue(letter) : clues.pairClue(previous, letter)]! |= bit;
    if (breaks[at + 1]) {
      const initial = letters[wordStart]!;
      bits[clues.wordStartClue(initial)]! |= bit;
      bits[clues.wordEndClue(letter)]! |= bit;
      if (at - start < clues.SHORT_WORD) bits[clues.earlyBreakClue(at + 1 - start)]! |= bit;
      if (at === wordStart || (at - wordStart < clues.SHORT_WORD && !isVowel(letter) && !isVowel(previous)))
        bits[clues.abbreviationClue(initial)]! |= bit;
      wordStart = at + 1;
    }
    previous = letter;
  }
}

/** One block's bits for each clue. They are gathered here because the table is too large for the cache. */
const column = new Int32Array(clues.CLUE_COUNT);

/** Adds the clues that an entry would have if any a, o or u of it were typed as a digraph. */
function markDigraphs(bits: Int32Array, bit: number, { letters }: Keys, start: number, end: number) {
  for (let at = start; at < end; at++) {
    for (const second of SECOND_LETTERS) {
      if (!mayBeDigraph(letters[at]!, second)) continue;
      bits[clues.letterClue(second)]! |= bit;
      bits[clues.twiceClue(second)]! |= bit;
      bits[clues.pairClue(letters[at]!, second)]! |= bit;
      bits[clues.pairClue(second, letters[at + 1]!)]! |= bit;
      bits[clues.wordEndClue(second)]! |= bit;
    }
  }
  for (let count = 1; count <= clues.SHORT_WORD; count++) bits[clues.earlyBreakClue(count)]! |= bit;
}

/** Records the clues of the entries in one block. `hasDigraphs` is by id. */
export function fillBlock(
  { table, blocks }: Sieve,
  block: number,
  { idAt, keys, starts }: { idAt: Int32Array; keys: Keys; starts: Int32Array },
  hasDigraphs: Uint8Array,
) {
  column.fill(0);
  for (let place = 32 * block; place < 32 * block + 32 && place < idAt.length; place++) {
    const id = idAt[place]!;
    const bit = 1 << place;
    markClues(column, bit, keys, starts[id]!, starts[id + 1]!);
    if (hasDigraphs[id]) markDigraphs(column, bit, keys, starts[id]!, starts[id + 1]!);
    if (((place * GOLDEN_RATIO) % 1) * idAt.length < SAMPLE_SIZE) column[clues.IN_SAMPLE]! |= bit;
  }
  for (let clue = 0; clue < column.length; clue++) table[clue * blocks + block] = column[clue]!;
}
