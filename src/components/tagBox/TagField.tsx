import { clsx } from 'clsx';
import type { KeyboardEvent, MouseEvent, ReactNode } from 'react';
import { isLocked, mergeProps } from '../../combobox/index.js';
import { Status } from '../../popup/index.js';
import {
  describeRefusals,
  type Held,
  type PieceMessages,
  type Refusal,
  type TagMessages,
} from '../../selection/index.js';
import { useStableCallback } from '../../useStableCallback.js';
import { Field } from '../field/Field.js';
import type { FieldProps } from '../field/fieldProps.js';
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
    refused: readonly Refusal[];
    returned?: { refusal: Refusal };
    actions: PieceActions;
  };
  /** What to say about the last change. */
  news: string;
  messages: TagMessages & PieceMessages;
  remove: (index: number) => void;
  renderTag: RenderTag | undefined;
  classNames: TagClassNames | undefined;
}

/** A field whose box holds tags before the real input. */
export function TagField({ tags, native, ...field }: FieldProps & { tags: Tags }) {
  const { held, pieces, news, messages, renderTag, classNames } = tags;
  const { pending, refused, returned, actions } = pieces;
  const { input, listId } = field.combobox;
  const isEditable = !native.disabled && !native.readOnly;
  const remove = useStableCallback(tags.remove);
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

  function focusInput(event: MouseEvent) {
    if (event.target === input) return;
    event.preventDefault();
    input?.focus();
  }

  const waiting = pending.length > 0 ? messages.tagsPending([...pending]) : '';
  const chosen = held.length > 0 ? messages.tagsChosen(held.map(({ name }) => name)) : '';
  const refusals = describeRefusals(returned ? [returned.refusal] : refused, messages);
  const summary = useSummary([chosen, ...refusals, waiting].filter(Boolean).join(' '));
  const summaryId = `${listId}-tags`;
  const shared = {
    input,
    isEditable,
    messages,
    tagClass: classNames?.tag,
    removeClass: classNames?.tagRemove,
  };

  const wrapInput = (element: ReactNode) => (
    <div className="suggestible-input-tags" onMouseDown={focusInput}>
      <ValueTags {...shared} held={held} renderTag={renderTag} onRemove={remove} />
      <PieceTags {...shared} pending={pending} refused={refused} actions={actions} />
      {element}
      {returned && (
        <span key={returned.refusal.reason} aria-hidden className="suggestible-input-reason">
          {returned.refusal.reason}
        </span>
      )}
      <span id={summaryId} hidden>
        {summary}
      </span>
      <Status text={news} isNews />
      <Status text={waiting} isPassing={waiting !== ''} />
    </div>
  );

  return (
    <Field
      {...field}
      wrapInput={wrapInput}
      native={{
        ...mergeProps({ onKeyDown }, native),
        'aria-describedby': clsx(native['aria-describedby'], summary && summaryId) || undefined,
      }}
    />
  );
}
