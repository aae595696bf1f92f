import { useCallback, useMemo, useState } from 'react';
import { NO_ENTRIES, type Entry, type RowOptions } from '../rows/index.js';
import { useClientLayoutEffect } from '../useClientLayoutEffect.js';
import { readRecords, type Held } from './held.js';
import { useValues } from './useValues.js';

export type Records = ReturnType<typeof useRecords>;

/** Values that are given as records or as ids, whose names come from the list. */
export function useRecords(props: RowOptions & { value?: unknown; defaultValue?: unknown }) {
  const { suggestions, getName, getValue } = props;
  const getters = useMemo(() => ({ getName, getValue }), [getName, getValue]);
  const array: readonly Entry[] = Array.isArray(suggestions) ? suggestions : NO_ENTRIES;

  // The record of each value so far, so that a name outlasts the list or the answer that it came from.
  const [known] = useState(() => new Map<string, object>());
  const [version, setVersion] = useState(0);
  const read = useCallback(
    (entries: readonly Entry[]) => readRecords(entries, array, known, getters),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `version` stands for what is known.
    [array, version, getters],
  );
  const values = useValues(props, read);

  function remember(held: readonly Held[]) {
    for (const { value, record } of held) if (record) known.set(value, record);
  }
  useClientLayoutEffect(() => [values.resting, values.current].forEach(remember));

  function set(entries?: readonly Entry[]) {
    values.set(entries);
    remember(values.getLatest());
  }

  /** Takes the records of these ids from an answer. */
  function learn(ids: readonly Entry[], entries: readonly Entry[]) {
    const found = readRecords(ids, entries, known, getters).filter(({ record }) => record);
    if (found.length === 0) return;
    remember(found);
    setVersion((version) => version + 1);
  }

  /** Takes the records of nameless values from a source's answer. */
  function learnFrom(entries: readonly Entry[]) {
    if (entries !== array)
      learn(
        values.current.flatMap(({ record, value }) => (record ? [] : value)),
        entries,
      );
  }

  return { ...values, set, read, getters, learn, learnFrom };
}
