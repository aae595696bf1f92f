import { useCallback, useMemo, useState } from 'react';
import { NO_ENTRIES, type Entry } from '../../rows/index.js';
import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';
import { toChoice, valueOf, withRecord, type Choice } from './choice.js';
import type { SelectProps } from './props.js';

export type ChoiceState = ReturnType<typeof useChoice>;

/** The value, controlled or not. Only the user and the app change it: a list can only give it a record. */
export function useChoice({ value, defaultValue, suggestions, getName, getValue }: SelectProps) {
  const readers = useMemo(() => ({ getName, getValue }), [getName, getValue]);
  const array: readonly Entry[] = Array.isArray(suggestions) ? suggestions : NO_ENTRIES;
  const isControlled = value !== undefined;

  // What the user or the ref has set since the last reset.
  const [own, setOwn] = useState<Choice>();
  // The record of each value so far, so that a name outlasts the list or the answer that it came from.
  const [known, setKnown] = useState(() => new Map<string, object>());

  const resolve = useCallback(
    (choice: Choice) => withRecord({ record: known.get(choice.value), ...choice }, array, readers),
    [known, array, readers],
  );

  const given = isControlled ? value : defaultValue;
  // A reset returns to this. A controlled value is the parent's to reset.
  const resting = useMemo(() => resolve(toChoice(given, readers)), [resolve, given, readers]);
  const current = useMemo(
    () => (own && !isControlled ? resolve(own) : resting),
    [own, isControlled, resolve, resting],
  );

  const isChosen = useMemo(() => {
    const { value, record } = current;
    if (!value) return undefined;
    // Two records of an array may share a value, and then only the very one is the chosen.
    if (record && array.includes(record)) return (suggestion: object) => suggestion === record;
    return (suggestion: object) => valueOf(suggestion, readers) === value;
  }, [current, array, readers]);

  /** Keeps a choice's record for when no list has it. */
  const remember = ({ value, record }: Choice) => void (record && known.set(value, record));

  /** Takes the value's record from a source's answer, which a render learns of only after this hook. */
  function learnFrom(entries: readonly Entry[]) {
    if (current.record || entries === array) return;
    const { value, record } = withRecord(current, entries, readers);
    if (record) setKnown(new Map(known).set(value, record));
  }

  useClientLayoutEffect(() => [resting, current].forEach(remember));

  return { current, resting, own, setOwn, isControlled, isChosen, resolve, remember, learnFrom, readers };
}
