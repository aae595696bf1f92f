import { toSuggestion } from './entries.js';
import type { RowOptions } from './options.js';
import type { Entry } from './types.js';

type Identifying = Pick<RowOptions, 'getValue'>;

interface Named {
  name: string;
  suggestion?: object;
}

/** How many levels of fields are compared. It also ends the walk of a circular object. */
const DEPTH = 3;

/** What `getValue` gives for an entry, as text, so that `3` and `'3'` are one value. */
export function valueOfEntry(entry: Entry, { getValue }: Identifying): string | undefined {
  return entry == null ? undefined : getValue?.(toSuggestion(entry))?.toString();
}

/**
 * Whether a suggestion is another, or a copy of it. Lists are often rebuilt on each render or fetched again,
 * so with no `getValue` a copy is known by having the same fields.
 */
export function isSameRecord(a: object | undefined, b: object | undefined, options: Identifying): boolean {
  if (a === b || !a || !b) return a === b;
  const value = valueOfEntry(a, options);
  return value === undefined ? isCopy(a, b) : value === valueOfEntry(b, options);
}

/** As `isSameRecord`, but whatever cannot be compared counts as a difference. */
export function isCertainlySame(a: object | undefined, b: object | undefined, options: Identifying): boolean {
  return valueOfEntry(a, options) === undefined
    ? hasSameData(a, b, DEPTH, false)
    : isSameRecord(a, b, options);
}

/** Whether two objects have the same fields, as far as those can be compared. */
export const isCopy = (a: unknown, b: unknown) => hasSameData(a, b, DEPTH, true);

/** Those that hold the wanted one's suggestion: the very object if it is there, and otherwise its copies. */
export function findRecord<Holder extends Named>(
  holders: readonly Holder[],
  wanted: Named,
  options: Identifying,
): Holder[] {
  if (!wanted.suggestion) return [];
  const same = holders.filter(({ suggestion }) => suggestion === wanted.suggestion);
  if (same.length > 0) return same;
  // Fields can be private, so alike ones prove nothing about two objects with different names.
  const hasValue = valueOfEntry(wanted.suggestion, options) !== undefined;
  return holders.filter(
    ({ name, suggestion }) =>
      (hasValue || name === wanted.name) && isSameRecord(suggestion, wanted.suggestion, options),
  );
}

/** `ifUnknown` is the answer for functions, private fields and what lies too deep. */
function hasSameData(a: unknown, b: unknown, depth: number, ifUnknown: boolean): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a === 'function' && typeof b === 'function') return ifUnknown;
  if (!isObject(a) || !isObject(b)) return false;
  if (a instanceof Date) return Number(a) === Number(b);
  // A React element, such as an icon, is new on each render and is no data.
  if (depth === 0 || '$$typeof' in a) return ifUnknown;
  if (!ifUnknown && !Array.isArray(a) && Object.getPrototypeOf(a) !== Object.prototype) return false;
  const keys = Object.keys(a);
  const isSame = (key: string) => hasSameData(a[key], b[key], depth - 1, ifUnknown);
  return keys.length === Object.keys(b).length && keys.every(isSame);
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;
