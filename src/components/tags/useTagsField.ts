import { useRef } from 'react';
import {
  useCombobox,
  useDevWarnings,
  useMessages,
  type Combobox,
  type Options,
  type Selection,
} from '../../combobox/index.js';
import {
  ADDRESSES,
  fromRow,
  keepFromForm,
  useFormOf,
  useSeveral,
  useTagRows,
  useTags,
  VALUE_MESSAGES,
  type Held,
  type Rules,
  type Unheard,
} from '../../selection/index.js';
import type { TagsProps } from './props.js';

/** The shared behaviour, with values that choosing and ending text add to. */
export function useTagsField(props: TagsProps, options: Options, isForbidden: Rules['isForbidden']) {
  const { addOnBlur, required, onValueChange, onCreate, onChoose } = props;
  const messages = useMessages(VALUE_MESSAGES, props.messages);
  const tags = useTags(props);
  const unheard = useRef<Unheard | null>(null);
  const allowNew = Boolean(props.allowNew || onCreate);
  const rules: Rules = {
    ...props,
    allowNew,
    isForbidden,
    addresses: ADDRESSES,
    messages,
    describe: tags.describe,
  };

  const report = (next: readonly Held[]) => onValueChange?.(next.flatMap(({ record }) => record ?? []));

  function onChange(after: readonly Held[]) {
    unheard.current = { before: tags.current, after };
    tags.set(after);
    report(after);
  }

  const getController = () => combobox.controller;
  const several = useSeveral({
    values: tags,
    rules,
    addsOnLeaving: addOnBlur,
    getController,
    onChange,
    onChoose,
  });
  const { held, pieces, unchecked, whenFull } = several;
  const { actionRows, ...listing } = useTagRows(held, rules, unchecked, (text) => pieces.endText(text, true));
  const { complaint } = several.selection;

  const selection: Selection = {
    ...several.selection,
    ...listing,
    settlesOnLeaving: addOnBlur,
    complaint: complaint ?? (required && held.length === 0 ? messages.tagRequired : ''),
    choose: (chosen) => several.add([fromRow(chosen, props)]),
    edit: pieces.edit,
    clear: (hadText) => void (hadText || pieces.actions.reset()),
  };

  const combobox: Combobox = useCombobox(
    {
      ...options,
      messages: whenFull ? { ...props.messages, results: () => whenFull } : props.messages,
      clearOnSelect: true,
      onChange(event) {
        props.onChange?.(event);
        keepFromForm(event);
      },
    },
    { selection, actionRows },
  );

  useFormOf(combobox, () => {
    pieces.actions.reset();
    combobox.controller.actions.cancelWaiting();
    if (tags.isControlled) return;
    tags.restore();
    report(tags.resting);
  });

  const isMiswired = props.onChange && !onValueChange && ('value' in props || (props.name && props.onBlur));
  useDevWarnings(
    () => [
      Boolean(isMiswired) &&
        'In tags, `onChange` reports the typed text and not the tags, so a form library’s field cannot be spread on them. Use a Controller, and pass `value={field.value} onValueChange={field.onChange} onBlur={field.onBlur}`.',
    ],
    [isMiswired],
  );

  return { ...several, combobox, messages, rules, unheard, isInvalid: complaint !== undefined };
}
