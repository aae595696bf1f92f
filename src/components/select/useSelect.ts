import { useRef, type SyntheticEvent } from 'react';
import { hasFocus, useCombobox, useDevWarnings, type Options } from '../../combobox/index.js';
import { foldName, type ListedRow } from '../../rows/index.js';
import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';
import { findSharedValue, nameOfChoice, toChoice, valueOf } from './choice.js';
import { fireChange, hold } from './selectElement.js';
import type { SelectProps } from './props.js';
import { useChoice } from './useChoice.js';
import { useShownName } from './useShownName.js';

/** How many rows a source is asked for at a time. */
const PAGE_SIZE = 50;

/** Keeps typing from reaching the form's `onChange`. */
export const keepFromForm = (event: SyntheticEvent) => event.stopPropagation();

/** The shared behaviour, with a value that choosing and emptying change. */
export function useSelect(props: SelectProps, options: Options) {
  const control = useRef<HTMLSelectElement>(null);
  const choice = useChoice(props);
  const { current, resting, readers, isChosen } = choice;
  const name = nameOfChoice(current, readers);

  /** The user has chosen a record, or none. */
  function change(record: object | null) {
    const select = control.current;
    const next = toChoice(record, readers);
    if (!select || (next.value === select.value && !isOtherOfEqualValue(record))) return;
    choice.remember(next);
    choice.setOwn(next);
    hold(select, next.value);
    fireChange(select);
    props.onValueChange?.(next.value ? record : null);
  }

  /** A list of fresh objects repeats the chosen record. Only one that has its value twice holds another. */
  function isOtherOfEqualValue(record: object | null): boolean {
    if (!record || record === current.record) return false;
    return combobox.view.entries.filter((entry) => valueOf(entry, readers) === current.value).length > 1;
  }

  /** Typing the chosen name again must not lead to its namesake. */
  function findFirst(rows: readonly ListedRow[], query: string) {
    if (!isChosen || foldName(query) !== foldName(name)) return undefined;
    return rows.find(({ suggestion, isDisabled }) => suggestion && !isDisabled && isChosen(suggestion))
      ?.index;
  }

  const combobox = useCombobox(
    {
      ...options,
      requireChoice: true,
      highlightFirst: true,
      showToggle: props.showToggle ?? true,
      openWhenEmpty: options.openWhenEmpty ?? true,
      maxSuggestions:
        props.maxSuggestions ?? (typeof props.suggestions === 'function' ? PAGE_SIZE : Infinity),
      defaultValue: nameOfChoice(resting, readers),
      onChange: keepFromForm,
      onChoose(suggestion, details) {
        change(suggestion);
        props.onChoose?.(suggestion, details);
      },
      onOpenChange(isOpen, reason) {
        const { input } = combobox;
        // The name is selected, so that typing starts a search. A second click places the caret.
        if (
          isOpen &&
          reason !== 'input' &&
          input?.value === name &&
          input.selectionStart === input.selectionEnd
        ) {
          input.setSelectionRange(0, name.length);
        }
        props.onOpenChange?.(isOpen, reason);
      },
      onQueryChange(query) {
        const { store, actions } = combobox.controller;
        if (!query) change(null);
        props.onQueryChange?.(query);
        // Autofill writes to a field that has no focus to lose.
        if (store.input && !hasFocus(store.input)) actions.leave('blur');
      },
    },
    { selection: { opensOnAll: true, isChosen, findFirst } },
  );

  const { entries } = combobox.view;
  useClientLayoutEffect(() => choice.learnFrom(entries));
  useShownName(combobox, name);
  useDevWarnings(() => {
    const shared = findSharedValue(entries, readers);
    return [
      shared && `Two suggestions have the value "${shared}". Pass a \`getValue\` that tells them apart.`,
    ];
  }, [entries, readers]);

  return { combobox, control, choice, isNameless: current.value !== '' && !name };
}
