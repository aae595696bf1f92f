import { fieldsAt, type ListIndex } from '../sieve/listIndex.js';
import { originsOf } from '../text/spellings.js';

/** A name or keyword as it is written. */
export interface Field {
  text: string;
  /** Where its key starts. */
  start: number;
  /** For each letter of its key, the offset in `text` that it came from. */
  origins: number[];
}

/** The entry being read. One such object is moved from entry to entry. */
export interface Entry {
  index: ListIndex;
  id: number;
  letters: Uint16Array;
  breaks: Uint8Array;
  /** Its name's key runs from `start` to `nameEnd`, and its keywords' keys from there to `end`. */
  start: number;
  nameEnd: number;
  end: number;
  /** Set by `fieldsOf`. */
  fields: Field[] | undefined;
  /** How much work may still be done. Every loop that can be long takes from it, and gives up below zero. */
  steps: number;
}

/** What each sort of work costs. A step is the time that it takes to pass over one letter. */
export const STEPS = { letter: 3, typo: 12, word: 24, written: 24, entry: 32, result: 256 };

/** The most work that one search may do, so that no list and no query can freeze the page. */
export const MAX_STEPS = 1.2e8;

export function createEntry(index: ListIndex, steps = MAX_STEPS): Entry {
  const { letters, breaks } = index.keys;
  return { index, id: 0, letters, breaks, start: 0, nameEnd: 0, end: 0, fields: undefined, steps };
}

export function moveTo(entry: Entry, id: number): Entry {
  const { starts, lengths } = entry.index;
  entry.id = id;
  entry.start = starts[id]!;
  entry.nameEnd = entry.start + lengths[id]!;
  entry.end = starts[id + 1]!;
  entry.fields = undefined;
  entry.steps -= STEPS.entry + entry.end - entry.start;
  return entry;
}

/** The entry's name and keywords, traced to their keys. This is slow, so it is for what a key leaves out. */
export function fieldsOf(entry: Entry): Field[] {
  let start = entry.start;
  return (entry.fields ??= fieldsAt(entry.index, entry.id).map((text) => {
    const field = { text, start, origins: originsOf(text) };
    start += field.origins.length;
    entry.steps -= STEPS.written * field.origins.length;
    return field;
  }));
}

/** The written text around the letter at `at`: from `from` to `to` characters after its own. */
export function writtenAt(entry: Entry, at: number, from: number, to: number): string {
  const fields = fieldsOf(entry);
  entry.steps -= STEPS.word * (fields.length + 1);
  const { text, start, origins } = fields.findLast(({ start }) => start <= at)!;
  const origin = origins[at - start]!;
  return text.slice(Math.max(0, origin + from), origin + to);
}
