import { clsx } from 'clsx';
import { useMemo, useState, type FocusEvent, type KeyboardEvent } from 'react';
import { isLocked, mergeProps } from '../../combobox/index.js';
import { Status } from '../../popup/index.js';
import { labelOf, type Held, type Refusal, type ValueMessages } from '../../selection/index.js';
import { useStableCallback } from '../../useStableCallback.js';
import { Field } from '../field/Field.js';
import type { FieldProps } from '../field/fieldProps.js';
import { Reason } from '../field/Reason.js';
import { PieceTags, type PieceActions } from './PieceTags.js';
import type { TagClassNames } from './Tag.js';
import { handleInputKey } from './tagKeys.js';
import { useCaretInView } from './useCaretInView.js';
import { useSteadyHeight } from './useSteadyHeight.js';
import { useSummary } from './useSummary.js';
import { ValueTags, type RenderTag } from './ValueTags.js';

interface Tags {
  held: readonly Held[];
  pieces: {
    pending: readonly string[];
    /** Whether they wait for `onCreate`, and not for a source. */
    isCreating: boolean;
    refused: readonly Refusal[];
    returned?: { refusal: Refusal };
    actions: PieceActions;
  };
  /** What to say about the last change. */
  news: string;
  messages: ValueMessages;
  remove: (index: number) => void;
  renderTag: RenderTag | undefined;
  classNames: TagClassNames | undefined;
  maxVisibleTags: number | undefined;
  /** The most tags that are drawn, even with the focus. */
  most?: number;
}

/** A field whose box holds tags before the real input. */
export function TagField({ tags, native, ...field }: FieldProps & { tags: Tags }) {
  const {
    held,
    pieces,
    news,
    messages,
    renderTag,
    classNames,
    maxVisibleTags = Infinity,
    most = Infinity,
  } = tags;
  const { pending, refused, returned, actions } = pieces;
  const { input, listId } = field.combobox;
  const isEditable = !native.disabled && !native.readOnly;
  const remove = useStableCallback(tags.remove);
  const [hasFocus, setHasFocus] = useState(false);
  useSteadyHeight(input);
  useCaretInView(input, held.length + pending.length + refused.length);

  function removeLast() {
    const piece = pending.at(-1) ?? refused.at(-1)?.text;
    if (piece === undefined) remove(held.length - 1);
    else actions.remove(piece);
  }

  function onKeyDown(event: KeyboardEvent) {
    if (input && !isLocked(input)) handleInputKey(event, input, removeLast);
  }

  const waiting =
    pending.length > 0 ? (pieces.isCreating ? messages.creating : messages.tagsPending)([...pending]) : '';
  const chosen = useMemo(
    () => (held.length > 0 ? messages.tagsChosen(held.map((one) => labelOf(one, messages))) : ''),
    [held, messages],
  );
  const summary = useSummary(chosen);
  const summaryId = `${listId}-tags`;
  const shared = {
    input,
    isEditable,
    messages,
    tagClass: classNames?.tag,
    removeClass: classNames?.tagRemove,
  };

  const before = (
    <>
      <ValueTags
        {...shared}
        held={held}
        most={hasFocus ? most : Math.min(most, maxVisibleTags)}
        renderTag={renderTag}
        onRemove={remove}
      />
      <PieceTags
        {...shared}
        pending={pending}
        isCreating={pieces.isCreating}
        refused={refused}
        actions={actions}
      />
    </>
  );
  const after = (
    <>
      {returned && <Reason text={returned.refusal.reason(messages)} />}
      <span id={summaryId} hidden>
        {summary}
      </span>
      <Status text={news} isNews />
      <Status text={waiting} isPassing={waiting !== ''} />
    </>
  );
  const watchingFocus = {
    onFocus: () => setHasFocus(true),
    onBlur: ({ currentTarget, relatedTarget }: FocusEvent) =>
      setHasFocus(currentTarget.contains(relatedTarget)),
  };

  return (
    <Field
      {...field}
      box={{ before, after, props: maxVisibleTags < Infinity ? watchingFocus : {} }}
      native={{
        ...mergeProps({ onKeyDown }, native),
        'aria-describedby': clsx(native['aria-describedby'], summary && summaryId) || undefined,
      }}
    />
  );
}
