import { useMemo, useRef } from 'react';
import {
  useCombobox,
  useDevWarnings,
  withDefaults,
  type Combobox,
  type Options,
  type Selection,
} from '../../combobox/index.js';
import type { ListedRow } from '../../rows/index.js';
import {
  describeRefusals,
  fromDraft,
  keepFromForm,
  TAG_MESSAGES,
  useFormOf,
  useNews,
  usePieces,
  useTagRows,
  useTags,
  type Held,
  type Rules,
  type Unheard,
  type Verdict,
} from '../../selection/index.js';
import type { TagsProps } from './props.js';

/** The shared behaviour, with values that choosing and ending text add to. */
export function useTagsField(props: TagsProps, options: Options, isForbidden: Rules['isForbidden']) {
  const { max = Infinity, addOnBlur, required, onValueChange } = props;
  const messages = useMemo(() => withDefaults(TAG_MESSAGES, props.messages), [props.messages]);
  const tags = useTags(props);
  const held = tags.current;
  const news = useNews(held, messages);
  const unheard = useRef<Unheard | null>(null);
  const rules: Rules = { ...props, isForbidden, messages, describe: tags.describe };

  const report = (next: readonly Held[]) => onValueChange?.(next.flatMap(({ record }) => record ?? []));

  function change(after: readonly Held[]) {
    unheard.current = { before: held, after };
    tags.set(after);
    report(after);
  }

  function add({ added, refused }: Omit<Verdict, 'questions'>, row?: ListedRow, query = '') {
    const next = [...tags.getLatest(), ...added];
    news.tellAdded(added, next.length, refused);
    if (added.length === 0) return;
    change(next);
    if (row?.suggestion)
      props.onChoose?.(row.suggestion, { method: 'enter', index: row.index, query, section: row.section });
  }

  function remove(index: number) {
    const latest = tags.getLatest();
    const removed = latest[index];
    if (!removed) return;
    news.tellRemoved(removed.name, latest.length - 1);
    change(latest.filter((one) => one !== removed));
  }

  const pieces = usePieces(
    () => ({ controller: combobox.controller, rules, getHeld: tags.getLatest, onVerdict: add }),
    addOnBlur,
  );
  const { pending, refused, returned } = pieces;
  const cause = returned?.refusal.cause;
  const unchecked = cause === 'failed' ? returned?.text : undefined;
  const { actionRows, ...listing } = useTagRows(held, rules, unchecked, (text) => pieces.endText(text, true));

  // Text that is merely not in the list may stay in the input, as any search may.
  const faults = returned && (cause === 'invalid' || cause === 'failed') ? [returned.refusal] : refused;
  const selection: Selection = {
    ...listing,
    settlesOnLeaving: addOnBlur,
    isPending: pending.length > 0,
    isClearable: pending.length + refused.length > 0,
    complaint:
      describeRefusals(faults, messages)[0] ?? (required && held.length === 0 ? messages.tagRequired : ''),
    choose(chosen) {
      const tag = fromDraft(chosen);
      const latest = tags.getLatest();
      if (latest.length < max && !latest.some(({ value }) => value === tag.value))
        add({ added: [tag], refused: [] });
    },
    edit: pieces.edit,
    end: pieces.end,
    clear: (hadText) => void (hadText || pieces.actions.reset()),
  };

  // Once the tags are full no row can be chosen, so that is said in place of how many there are.
  const whenFull = held.length >= max ? messages.maxReached(max) : undefined;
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

  return {
    combobox,
    messages,
    held,
    pieces,
    news: news.text,
    unheard,
    whenFull,
    isInvalid: faults.length > 0,
    remove,
  };
}
