// The sieve's inner loops. Each writes the candidates that it keeps to `kept`, and returns how far it wrote.
// `offsets` say where each clue's bits start in the table.

/** A set of places in the sieve: the number of a block of 32 and then a bit for each place, block after block. */
export type Candidates = Int32Array;

/** Keeps the candidates that have a clue. `kept` may be the same array. There is no branch here to guess wrong. */
export function keepWithClue(
  candidates: Candidates,
  length: number,
  kept: Int32Array,
  table: Int32Array,
  offset: number,
) {
  let to = 0;
  for (let at = 0; at < length; at += 2) {
    const block = candidates[at]!;
    const bits = candidates[at + 1]! & table[offset + block]!;
    kept[to] = block;
    kept[to + 1] = bits;
    to += ((bits | -bits) >>> 31) << 1;
  }
  return to;
}

/**
 * Keeps the candidates whose missing pairs up to three typos could explain. A typo spoils two pairs in a row, or
 * three of which the middle one is swapped, and the letter after it must still be there. This is an automaton
 * run on 32 entries at once: `free2` is those with two typos still to spend, and `begun2` and `swapped2` are
 * those partway through the typo before that.
 */
export function keepWithTypos(
  candidates: Candidates,
  kept: Int32Array,
  table: Int32Array,
  offsets: number[],
  typos: number,
) {
  const hasThree = typos > 2 ? -1 : 0;
  const hasTwo = typos > 1 ? -1 : 0;
  let to = 0;
  for (let at = 0; at < candidates.length; at += 2) {
    const block = candidates[at]!;
    let bits = candidates[at + 1]!;
    let free3 = bits & hasThree,
      free2 = bits & hasTwo,
      free1 = bits,
      free0 = bits;
    let begun2 = 0,
      begun1 = 0,
      begun0 = 0,
      swapped2 = 0,
      swapped1 = 0,
      swapped0 = 0;
    for (let next = 0; bits && next < offsets.length; next += 3) {
      const hasLetter = table[offsets[next]! + block]!;
      const hasPair = table[offsets[next + 1]! + block]!;
      const hasSwapped = table[offsets[next + 2]! + block]!;
      free0 = (free0 & hasPair) | ((begun0 | swapped0) & hasLetter);
      swapped0 = begun0 & hasSwapped;
      begun0 = free1 | begun1 | swapped1;
      free1 = (free1 & hasPair) | ((begun1 | swapped1) & hasLetter);
      swapped1 = begun1 & hasSwapped;
      begun1 = free2 | begun2 | swapped2;
      free2 = (free2 & hasPair) | ((begun2 | swapped2) & hasLetter);
      swapped2 = begun2 & hasSwapped;
      begun2 = free3;
      free3 &= hasPair;
      bits = free0 | begun0 | swapped0;
    }
    kept[to] = block;
    kept[to + 1] = bits;
    to += bits ? 2 : 0;
  }
  return to;
}

/** Keeps the candidates that are in either set. */
export function keepEither(a: Candidates, b: Candidates, kept: Int32Array) {
  let to = 0;
  for (let atA = 0, atB = 0; atA < a.length || atB < b.length; to += 2) {
    const isInA = atA < a.length && (atB === b.length || a[atA]! <= b[atB]!);
    const isInB = atB < b.length && (atA === a.length || b[atB]! <= a[atA]!);
    kept[to] = isInA ? a[atA]! : b[atB]!;
    kept[to + 1] = (isInA ? a[atA + 1]! : 0) | (isInB ? b[atB + 1]! : 0);
    if (isInA) atA += 2;
    if (isInB) atB += 2;
  }
  return to;
}
