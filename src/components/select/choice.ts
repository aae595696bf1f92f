import { nameOfEntry, toSuggestion, valueOfEntry, type Entry } from '../../rows/index.js';
import type { SelectProps } from './props.js';

export type Readers = Pick<SelectProps, 'getName' | 'getValue'>;

/** A value as a form submits it, with its record if that is known. */
export interface Choice {
  value: string;
  record?: object;
}

/** What a form submits for an entry. */
export const valueOf = (entry: Entry, readers: Readers) =>
  valueOfEntry(entry, readers) ?? nameOfEntry(entry, readers);

/** Reads what an app passes as a value: a record, an id, or nothing. */
export function toChoice(given: unknown, readers: Readers): Choice {
  if (given == null) return { value: '' };
  return typeof given === 'object'
    ? { value: valueOf(given, readers), record: given }
    : { value: String(given) };
}

/** The entry that a choice stands for: its very record, or else the first that has its value. */
export function findEntry(entries: readonly Entry[], { value, record }: Choice, readers: Readers): Entry {
  if (!value) return undefined;
  if (record && entries.includes(record)) return record;
  return entries.find((entry) => valueOf(entry, readers) === value);
}

/** Gives a choice the record that a list has for it. It keeps its own if the list has none. */
export function withRecord(choice: Choice, entries: readonly Entry[], readers: Readers): Choice {
  const entry = findEntry(entries, choice, readers);
  return entry == null ? choice : { value: choice.value, record: toSuggestion(entry) };
}

/** The text that shows a choice. An id has none until its record arrives. */
export function nameOfChoice({ value, record }: Choice, { getName, getValue }: Readers): string {
  if (!value) return '';
  // `getName` is written for the app's own objects, and may find nothing in the `{ name }` of a string.
  if (record) return nameOfEntry(record, { getName }) || nameOfEntry(record, {});
  return getValue ? '' : value;
}

/** The first value that two entries have. */
export function findSharedValue(entries: readonly Entry[], readers: Readers): string | undefined {
  const seen = new Set<string>();
  for (const entry of entries) {
    const value = valueOf(entry, readers);
    if (value && seen.has(value)) return value;
    seen.add(value);
  }
}
