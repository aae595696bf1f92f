import { keepEither, keepWithClue, keepWithTypos, type Candidates } from './candidates.js';
import type { Sieve } from './sieve.js';

/** One way to pass: with all of these clues or, for `typoClues`, all that so many typos could not have spoilt. */
export interface Way {
  clues: number[];
  typos: number;
}

/** A test is passed in any one of its ways. */
export type Test = Way[];

export const withClues = (clues: number[], typos = 0): Way => ({ clues, typos });

/** Gives the candidates that pass every test, out of the sieve's first so many blocks. */
export type Sifter = (tests: Test[], blocks: number) => Candidates;

/** Any more would take time and rule out almost nothing. This is a multiple of three, for `typoClues`. */
const MAX_CLUES = 72;

/** Tests after so many, and any with more ways than this, are skipped: they cost more than they rule out. */
const MAX_TESTS = 8;
const MAX_WAYS = 40;

/** How many results are remembered: about as many as one search needs. */
const REMEMBERED = 16;

const NOBODY = new Int32Array();

const beginsWith = (clues: number[], first: number[]) => first.every((clue, at) => clue === clues[at]);

/**
 * A way's clues grow at the end as its word is typed. So the sifter remembers who passed the latest ways, and a
 * way that carries on from one of those starts with the few that were left, not with everyone.
 */
export function createSifter({ table, blocks, everyone }: Sieve): Sifter {
  const kept = new Int32Array(everyone.length);
  const remembered: { way: Way; passed: Candidates }[] = [];
  const copyKept = (length: number) => (length ? kept.slice(0, length) : NOBODY);

  function siftFrom(candidates: Candidates, { clues, typos }: Way, tested: number): Candidates {
    const end = Math.min(clues.length, MAX_CLUES);
    if (candidates.length === 0 || tested >= end) return candidates;
    if (typos) {
      const offsets = [];
      for (let at = 0; at < end; at++) offsets.push(clues[at]! * blocks);
      return copyKept(keepWithTypos(candidates, kept, table, offsets, typos));
    }
    let { length } = candidates;
    for (let at = tested; at < end; at++)
      length = keepWithClue(at > tested ? kept : candidates, length, kept, table, clues[at]! * blocks);
    return copyKept(length);
  }

  function siftEveryone(way: Way): Candidates {
    let nearest = { way: withClues([]), passed: everyone };
    for (const earlier of remembered) {
      const { clues, typos } = earlier.way;
      if (typos === way.typos && clues.length > nearest.way.clues.length && beginsWith(way.clues, clues))
        nearest = earlier;
    }
    const passed = siftFrom(nearest.passed, way, nearest.way.clues.length);
    if (passed !== nearest.passed && remembered.push({ way, passed }) > REMEMBERED) remembered.shift();
    return passed;
  }

  return (tests, count) => {
    let candidates = count < blocks ? everyone.subarray(0, 2 * count) : everyone;
    for (const test of tests.slice(0, MAX_TESTS)) {
      if (test.length > MAX_WAYS) continue;
      let passed: Candidates = NOBODY;
      for (const way of test) {
        const more = candidates === everyone ? siftEveryone(way) : siftFrom(candidates, way, 0);
        if (more.length > 0) passed = passed.length > 0 ? copyKept(keepEither(passed, more, kept)) : more;
      }
      candidates = passed;
    }
    return candidates;
  };
}
