import { fieldsAt, type ListIndex } from '../sieve/listIndex.js';
import { toFields, type Field } from '../text/fields.js';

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
  /** Its name and keywords, once `writtenAt` has needed them. */
  fields: Field[] | undefined;
  /** How much work may still be done. Every loop that can be long takes from it, and gives up below zero. */
  steps: number;
}

/** What each sort of work costs. A step is the time that it takes to pass over one letter. */
export const STEPS = { letter: 3, typo: 12, word: 24, written: 24, entry: 32, result: 512 };

/** The most work that one search may do, so that no list and no query can freeze the page. */
const MAX_STEPS = 1.2e8;

export function createEntry(index: ListIndex): Entry {
  const { letters, breaks } = index.keys;
  return { index, id: 0, letters, breaks, start: 0, nameEnd: 0, end: 0, fields: undefined, steps: MAX_STEPS };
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

/** The written text from `from` to `to` characters after the letter at `at`. It is slow, so it is for what keys lack. */
export function writtenAt(entry: Entry, at: number, from: number, to: number): string {
  if (!entry.fields) entry.steps -= STEPS.written * (entry.end - entry.start);
  const fields = (entry.fields ??= toFields(fieldsAt(entry.index, entry.id), entry.start));
  entry.steps -= STEPS.word * (fields.length + 1);
  const { text, start, origins } = fields.findLast(({ start }) => start <= at)!;
  const origin = origins[at - start]!;
  return text.slice(Math.max(0, origin + from), origin + to);
}
