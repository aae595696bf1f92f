import { memo, useRef } from 'react';
import type { Refusal } from '../../selection/index.js';
import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';
import { Tag, TagButton, type TagContext } from './Tag.js';

export type PieceActions = Record<'remove' | 'edit' | 'retry', (text: string) => void>;

interface PieceTagsProps extends TagContext {
  pending: readonly string[];
  isCreating: boolean;
  refused: readonly Refusal[];
  actions: PieceActions;
}

/** Ended text that is not a value: what was refused, and then what waits for an answer. */
export const PieceTags = /* @__PURE__ */ memo(function PieceTags({
  pending,
  isCreating,
  refused,
  actions,
  ...context
}: PieceTagsProps) {
  return (
    <>
      {refused.map((refusal) => (
        <RefusedTag key={refusal.text} refusal={refusal} context={context} actions={actions} />
      ))}
      {pending.map((text) => (
        <PendingTag key={text} text={text} isCreating={isCreating} context={context} actions={actions} />
      ))}
    </>
  );
});

interface PieceProps {
  context: TagContext;
  actions: PieceActions;
}

function RefusedTag({
  refusal: { text, reason, cause },
  context,
  actions,
}: PieceProps & { refusal: Refusal }) {
  const { messages, isEditable } = context;
  const sentence = messages.tagRefused(text, reason(messages));
  const content = (
    <span data-reason={reason(messages)}>
      <bdi>{text}</bdi>
    </span>
  );
  return (
    <Tag
      context={context}
      name={text}
      description={sentence}
      title={sentence}
      data-refused=""
      onRemove={() => actions.remove(text)}
    >
      {isEditable ? (
        <TagButton
          context={context}
          label={messages.editTag(text)}
          className="suggestible-input-tag-edit"
          onPress={() => actions.edit(text)}
        >
          {content}
        </TagButton>
      ) : (
        <span>{content}</span>
      )}
      {isEditable && (cause === 'failed' || cause === 'full') && (
        <TagButton
          context={context}
          label={messages.retryTag(text)}
          className="suggestible-input-tag-retry"
          onPress={() => actions.retry(text)}
        />
      )}
    </Tag>
  );
}

function PendingTag({
  text,
  isCreating,
  context,
  actions,
}: PieceProps & { text: string; isCreating: boolean }) {
  const { input, messages } = context;
  const ref = useRef<HTMLElement>(null);
  // The answer takes the tag away, and the focus must not go with it.
  useClientLayoutEffect(() => {
    const tag = ref.current;
    return () => void (tag?.contains((tag.getRootNode() as Document).activeElement) && input?.focus());
  }, [input]);

  return (
    <Tag
      context={context}
      name={text}
      description={(isCreating ? messages.creating : messages.tagsPending)([text])}
      tagRef={ref}
      data-pending=""
      onRemove={() => actions.remove(text)}
    >
      <span>{text}</span>
    </Tag>
  );
}
