import { useMemo, useRef } from 'react';
import {
  useCombobox,
  useDevWarnings,
  useMessages,
  type Combobox,
  type Options,
} from '../../combobox/index.js';
import type { Entry } from '../../rows/index.js';
import {
  createMatcher,
  findSharedValue,
  fireChange,
  hold,
  keepFromForm,
  useFormOf,
  useLoadedRecords,
  useRecords,
  useShownName,
  VALUE_MESSAGES,
  type Held,
} from '../../selection/index.js';
import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';
import type { SelectProps } from './props.js';
import { useMany } from './useMany.js';
import { useOne } from './useOne.js';
import { useSelectRows } from './useSelectRows.js';

/** How many rows a source is asked for at a time. */
const PAGE_SIZE = 50;

/** The shared behaviour, with one value or several in a hidden `<select>`. */
export function useSelect(props: SelectProps, options: Options) {
  const { multiple, getValue, onValueChange } = props;
  const control = useRef<HTMLSelectElement>(null);
  const messages = useMessages(VALUE_MESSAGES, props.messages);
  const records = useRecords(props);
  const { current, resting, getters } = records;
  const isWrapped = props.renderInput !== undefined;

  /** The element changes at once, and React follows: the form may be read or submitted on the next line. */
  function set(entries?: readonly Entry[]) {
    records.set(entries);
    const next = records.getLatest();
    if (control.current) hold(control.current, next);
    return next;
  }

  /** A value of the type that the app gave it. */
  const idOf = ({ entry, value }: Held) =>
    entry instanceof Object ? (getValue?.(entry) ?? value) : (entry as string | number);

  function commit(entries: readonly Entry[]) {
    const next = set(entries);
    if (control.current) fireChange(control.current);
    const chosen = next.flatMap(({ record, name }) => record ?? (name ? { name } : []));
    if (multiple) onValueChange?.(chosen, next.map(idOf));
    else onValueChange?.(next.length > 0 ? (entries[0] as object) : null);
  }

  /** The app has set the value through the `ref`. */
  function setFromOutside(given: unknown) {
    const entries: Entry[] = Array.isArray(given) ? given : [given];
    const [next, before] = [records.read(entries), records.getLatest()];
    const isSame =
      next.length === before.length && next.every(({ value }, at) => value === before[at]?.value);
    if (isSame && !entries.some((entry) => entry instanceof Object)) return;
    model.forget();
    set(entries);
    combobox.controller.actions.showText(multiple ? '' : (next[0]?.name ?? ''), isWrapped);
  }

  const context = { props, records, messages, commit, getController: () => combobox.controller };
  const [one, many] = [useOne(context), useMany(context)];
  const model = multiple ? many : one;
  const whenFull = multiple ? many.several.whenFull : undefined;
  const { filter, actionRows } = useSelectRows({
    held: current,
    isFull: whenFull !== undefined,
    messages,
    unchecked: model.unchecked,
    onCreate: props.onCreate && model.create,
    onSelectAll: multiple && props.selectAll ? many.selectAll : undefined,
  });

  const isChosen = useMemo(
    () => (current.length > 0 ? createMatcher(current, getters) : undefined),
    [current, getters],
  );
  const combobox: Combobox = useCombobox(
    {
      ...options,
      requireChoice: true,
      highlightFirst: true,
      clearOnSelect: multiple,
      closeOnSelect: props.closeOnSelect ?? !multiple,
      showToggle: props.showToggle ?? true,
      openWhenEmpty: options.openWhenEmpty ?? true,
      maxSuggestions:
        props.maxSuggestions ?? (typeof props.suggestions === 'function' ? PAGE_SIZE : Infinity),
      messages: whenFull ? { ...props.messages, results: () => whenFull } : props.messages,
      defaultValue: multiple ? '' : (resting[0]?.name ?? ''),
      onChange: keepFromForm,
    },
    { selection: { ...model.selection, opensOnAll: true, isChosen, filter }, actionRows },
  );

  const { entries } = combobox.view;
  useClientLayoutEffect(() => records.learnFrom(entries));
  useLoadedRecords(records, props);
  useShownName(combobox, model.name, isWrapped);
  useFormOf(combobox, () => {
    model.forget();
    combobox.controller.actions.cancelWaiting();
    set();
  });
  useDevWarnings(() => {
    const shared = findSharedValue(entries, getters);
    return [
      shared && `Two suggestions have the value "${shared}". Pass a \`getValue\` that tells them apart.`,
    ];
  }, [entries, getters]);

  return { combobox, control, records, messages, model, one, several: many.several, setFromOutside };
}
