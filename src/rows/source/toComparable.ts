/** Numbers for the objects that show nothing to compare. */
const numbers = new WeakMap<object, number>();
let count = 0;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** A `Map`, a `Set`, `URLSearchParams` and the like. Not an iterator, which reading would use up. */
const isCollection = (value: object): value is Iterable<unknown> =>
  Symbol.iterator in value && !('next' in value);

/** Whether a value is an instance of a class, whose state may lie in fields that cannot be read. */
export function isOpaque(value: unknown): boolean {
  if (!isObject(value) || isCollection(value) || value instanceof RegExp || 'toJSON' in value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype !== null && Object.getPrototypeOf(prototype) !== null;
}

/** Spells out what JSON would lose or refuse. */
function spellOut(_: string, value: unknown): unknown {
  if (typeof value === 'bigint' || value instanceof RegExp) return String(value);
  if (!isObject(value) || Array.isArray(value)) return value;
  if (isCollection(value)) return [...value];
  if (!isOpaque(value) || Object.keys(value).length > 0) return value;
  if (!numbers.has(value)) numbers.set(value, count++);
  return { instance: numbers.get(value) };
}

/** What a value is compared by: itself, or its content if it is an object, as that may be new each time. */
export function toComparable(value: unknown): unknown {
  try {
    return isObject(value) ? JSON.stringify(value, spellOut) : value;
  } catch {
    return value;
  }
}
