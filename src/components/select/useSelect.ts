import { useMemo, useRef } from 'react';
import { useCombobox, useDevWarnings, type Combobox, type Options } from '../../combobox/index.js';
import type { Entry } from '../../rows/index.js';
import {
  createMatcher,
  findSharedValue,
  fireChange,
  hold,
  keepFromForm,
  useFormOf,
  useRecords,
  useSearch,
  useShownName,
  valueOf,
} from '../../selection/index.js';
import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';
import type { SelectProps } from './props.js';

/** How many rows a source is asked for at a time. */
const PAGE_SIZE = 50;

/** The shared behaviour, with a value that choosing and emptying change. */
export function useSelect(props: SelectProps, options: Options) {
  const control = useRef<HTMLSelectElement>(null);
  const records = useRecords(props);
  const { current, resting, getters } = records;
  const [held] = current;
  const isWrapped = props.renderInput !== undefined;

  /** The element changes at once, and React follows: the form may be read or submitted on the next line. */
  function set(entries?: readonly Entry[]) {
    records.set(entries);
    if (control.current) hold(control.current, records.getLatest());
  }

  /** The user has chosen a record, or none. */
  function change(record: object | undefined) {
    const [before] = records.getLatest();
    const value = record ? valueOf(record, getters) : '';
    // A list of fresh objects repeats the chosen record. Only one that has its value twice holds another.
    const hasValue = (entry: Entry) => typeof entry === 'object' && valueOf(entry, getters) === value;
    const isOther = () =>
      value && record !== before?.record && combobox.view.entries.filter(hasValue).length > 1;
    if (!control.current || (value === (before?.value ?? '') && !isOther())) return;
    set([record]);
    fireChange(control.current);
    props.onValueChange?.(value && record ? record : null);
  }

  /** The app has set the value through the `ref`. */
  function setFromOutside(given: Entry) {
    search.forget();
    const [next] = records.read([given]);
    if (!(given instanceof Object) && next?.value === records.getLatest()[0]?.value) return;
    set([given]);
    combobox.controller.actions.showText(next?.name ?? '', isWrapped);
  }

  const search = useSearch(records, change);
  const isChosen = useMemo(
    () => (current.length > 0 ? createMatcher(current, getters) : undefined),
    [current, getters],
  );
  const combobox: Combobox = useCombobox(
    {
      ...options,
      requireChoice: true,
      highlightFirst: true,
      showToggle: props.showToggle ?? true,
      openWhenEmpty: options.openWhenEmpty ?? true,
      maxSuggestions:
        props.maxSuggestions ?? (typeof props.suggestions === 'function' ? PAGE_SIZE : Infinity),
      defaultValue: resting[0]?.name ?? '',
      onChange: keepFromForm,
    },
    { selection: { ...search.selection, opensOnAll: true, isChosen, isClearable: held?.name === '' } },
  );

  const { entries } = combobox.view;
  useClientLayoutEffect(() => records.learnFrom(entries));
  useShownName(combobox, held?.name ?? '', isWrapped);
  useFormOf(combobox, () => {
    search.forget();
    set();
  });
  useDevWarnings(() => {
    const shared = findSharedValue(entries, getters);
    return [
      shared && `Two suggestions have the value "${shared}". Pass a \`getValue\` that tells them apart.`,
    ];
  }, [entries, getters]);

  return { combobox, control, records, setFromOutside };
}
