import {
  isCertainlySame,
  isCopy,
  nameOfEntry,
  toOneLine,
  toSuggestion,
  valueOfEntry,
  type Draft,
  type Entry,
  type RowOptions,
} from '../rows/index.js';
import type { SelectMessages } from './messages.js';

export type Getters = Pick<RowOptions, 'getName' | 'getValue'>;

/** One of a field's values. */
export interface Held {
  /** What a form submits for it. */
  value: string;
  /** Empty for an id whose record is not known. */
  name: string;
  record?: object;
  /** What stands for it in the `value` prop: the record, or else the id. */
  entry: Entry;
  /** Whether the list has other records of this value, so that only the very object is meant. */
  isShared?: boolean;
}

/** What a form submits for an entry. */
export const valueOf = (entry: Entry, getters: Getters) =>
  valueOfEntry(entry, getters) ?? nameOfEntry(entry, getters);

/** A value's name, or what stands in for it. */
export const labelOf = ({ name, value }: Held, { unknownValue }: SelectMessages) =>
  name || unknownValue(value);

/** A row's suggestion as a value. */
export const fromRow = (
  { name, suggestion }: Pick<Draft, 'name' | 'suggestion'>,
  getters: Getters,
): Held => ({
  value: valueOfEntry(suggestion, getters) ?? name,
  name,
  record: suggestion,
  entry: suggestion,
});

/** Reads records and ids. Each gets the record that the list has for it, or else its own, or else the last known. */
export function readRecords(
  given: readonly Entry[],
  list: readonly Entry[],
  known: ReadonlyMap<string, object>,
  getters: Getters,
): Held[] {
  const values = given.map((entry) => (isRecord(entry) ? valueOf(entry, getters) : String(entry ?? '')));
  const listed = new Map(values.filter(Boolean).map((value) => [value, [] as Entry[]]));
  if (listed.size > 0) for (const entry of list) listed.get(valueOf(entry, getters))?.push(entry);

  const seen = new Set<string>();
  return given.flatMap((entry, at) => {
    const value = values[at]!;
    const candidates = listed.get(value);
    if (!candidates || seen.has(value)) return [];
    seen.add(value);
    const own = isRecord(entry) ? entry : known.get(value);
    const found = pickAmong(candidates, own);
    const record = found == null ? own : toSuggestion(found);
    const isShared = candidates.length > 1 && candidates.every(isRecord);
    return { value, name: toOneLine(nameFor(value, record, getters)), record, entry, isShared };
  });
}

const isRecord = (entry: Entry): entry is object => typeof entry === 'object' && entry !== null;

/** Of several records with one value, the very object, or else its copy. */
function pickAmong(candidates: readonly Entry[], own: object | undefined): Entry {
  if (candidates.length < 2 || !own) return candidates[0];
  if (candidates.includes(own)) return own;
  const copies = candidates.filter((entry) => isCopy(entry, own));
  return copies.length === 1
    ? copies[0]
    : copies.find((entry) => isCertainlySame(toSuggestion(entry), own, {}));
}

function nameFor(value: string, record: object | undefined, { getName, getValue }: Getters): string {
  // `getName` is written for the app's own objects, and may find nothing in the `{ name }` of a string.
  if (record) return nameOfEntry(record, { getName }) || nameOfEntry(record, {});
  return getValue ? '' : value;
}

/** Tells the suggestions that are among these values. */
export function createMatcher(values: readonly Held[], getters: Getters) {
  const byValue = new Map(values.map((held) => [held.value, held]));
  const records = new Set(values.map(({ record }) => record));
  return (suggestion: object) => {
    const held = byValue.get(valueOf(suggestion, getters));
    return held !== undefined && (!held.isShared || records.has(suggestion));
  };
}

/** The first value that two entries have. */
export function findSharedValue(entries: readonly Entry[], getters: Getters): string | undefined {
  const seen = new Set<string>();
  for (const entry of entries) {
    const value = valueOf(entry, getters);
    if (value && seen.has(value)) return value;
    seen.add(value);
  }
}
