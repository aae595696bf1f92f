import { useCallback } from 'react';
import { nameOfEntry, NO_ENTRIES, toSuggestion, type Entry, type RowOptions } from '../rows/index.js';
import type { Held } from './held.js';
import { useValues } from './useValues.js';

/** Chosen records that look like the `{ name }` of a text, but that `getName` names otherwise. */
const namedByGetter = /* @__PURE__ */ new WeakSet<object>();

/** Values that are given as records or as names. Unlike a select's, they do not follow the list. */
export function useTags(props: RowOptions & { value?: unknown; defaultValue?: unknown }) {
  const { suggestions, getName, getValue } = props;
  const array: readonly Entry[] = getName && Array.isArray(suggestions) ? suggestions : NO_ENTRIES;

  const describe = useCallback(
    (entry: Entry): Held => {
      const record = toSuggestion(entry);
      // `getName` is written for the app's own objects, and not for the bare `{ name }` of a text.
      const isBare = String(Object.keys(record)) === 'name' && typeof Object.values(record)[0] !== 'object';
      const isText = isBare && !namedByGetter.has(record) && !array.includes(record);
      const name = nameOfEntry(entry, isText ? {} : { getName });
      return { value: String((name && getValue?.(record)) ?? name), name, record, entry: record };
    },
    [array, getName, getValue],
  );
  const read = useCallback(
    (entries: readonly Entry[]) => entries.map(describe).filter(({ name }) => name),
    [describe],
  );
  const values = useValues({ value: toArray(props.value), defaultValue: toArray(props.defaultValue) }, read);

  function set(next: readonly Held[]) {
    for (const { name, record } of next)
      if (record && name !== nameOfEntry(record, {})) namedByGetter.add(record);
    values.set(next.map(({ entry }) => entry));
  }

  return { ...values, set, restore: () => values.set(undefined), describe };
}

/** Anything but an array is no tags, such as the `''` that a form library starts with. */
const toArray = (given: unknown) => (given === undefined || Array.isArray(given) ? given : NO_ENTRIES);
