import { originsOf } from './spellings.js';

/** A name or keyword as it is written. */
export interface Field {
  text: string;
  /** Where its key starts. */
  start: number;
  /** For each letter of its key, the offset in `text` that it came from. */
  origins: number[];
}

/** Traces texts to their keys, which lie end to end from `start`. */
export function toFields(texts: string[], start: number): Field[] {
  return texts.map((text) => {
    const field = { text, start, origins: originsOf(text) };
    start += field.origins.length;
    return field;
  });
}
