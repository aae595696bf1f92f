import { fold } from '../rank/index.js';

/** A hash table of a list's names. It can serve any list with the same names. */
export interface NameTable {
  names: string[];
  /** For each bucket its first place, and for each place the next in its bucket. -1 is none. */
  first: Int32Array;
  next: Int32Array;
}

/** What each character folds to, without spaces and marks, whose order and number folding may change. */
const lettersByCode: string[] = [];

/** Equal for names that fold alike. It makes no strings, so it costs a small part of what folding them would. */
function hashName(name: string): number {
  let hash = 0;
  for (let at = 0; at < name.length; at++) {
    const code = name.codePointAt(at)!;
    if (code > 0xffff) at++;
    const letters = (lettersByCode[code] ??= fold(String.fromCodePoint(code)).replace(/[\s\p{M}]/gu, ''));
    for (let index = 0; index < letters.length; index++)
      hash = Math.imul(hash ^ letters.charCodeAt(index), 0x01000193);
  }
  return hash >>> 2;
}

export function createNameTable(names: string[]): NameTable {
  const first = new Int32Array(names.length + 1).fill(-1);
  const next = new Int32Array(names.length);
  for (let place = names.length - 1; place >= 0; place--) {
    const bucket = hashName(names[place]!) % first.length;
    next[place] = first[bucket]!;
    first[bucket] = place;
  }
  return { names, first, next };
}

/** The places of the names that may fold as a text does, in order. */
export function placesLike(text: string, { first, next }: NameTable): number[] {
  const places = [];
  for (let place = first[hashName(text) % first.length]!; place >= 0; place = next[place]!)
    places.push(place);
  return places;
}
