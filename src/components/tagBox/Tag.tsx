import { clsx } from 'clsx';
import type { HTMLAttributes, MouseEvent, ReactNode, Ref } from 'react';
import { isLocked, keepFromLabel } from '../../combobox/index.js';
import { ignoreSecondClick } from '../../popup/index.js';
import type { ValueMessages } from '../../selection/index.js';
import { handleTagKey, keepFocus } from './tagKeys.js';

export interface TagClassNames {
  tag?: string;
  tagRemove?: string;
}

/** What all the tags of a field have in common. */
export interface TagContext {
  input: HTMLInputElement | null;
  isEditable: boolean;
  messages: ValueMessages;
  tagClass: string | undefined;
  removeClass: string | undefined;
}

interface TagProps extends HTMLAttributes<HTMLElement> {
  context: TagContext;
  name: string;
  /** What a screen reader says on coming to the tag. Default: its name. */
  description?: string;
  tagRef?: Ref<HTMLElement>;
  onRemove: () => void;
}

/** A tag's frame and its remove button. */
export function Tag({ context, name, description = name, tagRef, onRemove, children, ...props }: TagProps) {
  const { isEditable, messages, tagClass, removeClass } = context;
  return (
    <span
      {...props}
      ref={tagRef}
      // Outside a toolbar, a screen reader keeps the arrows and Delete for itself.
      role={isEditable ? 'toolbar' : undefined}
      aria-label={isEditable ? description : undefined}
      className={clsx('suggestible-input-tag', tagClass)}
    >
      {children}
      {isEditable && (
        <TagButton
          context={context}
          label={messages.removeTag(name)}
          className={clsx('suggestible-input-tag-remove', removeClass)}
          onPress={onRemove}
        />
      )}
    </span>
  );
}

interface TagButtonProps {
  context: TagContext;
  label: string;
  className: string;
  /** Takes the tag away. */
  onPress: () => void;
  children?: ReactNode;
}

/** Not a `<button>`: a wrapping `<label>` would belong to the first one, and not to the input. */
export function TagButton({ context: { input }, label, className, onPress, children }: TagButtonProps) {
  function press(event: MouseEvent) {
    // A wrapping label would take the focus to the input.
    keepFromLabel(event);
    if (!input || isLocked(input)) return;
    keepFocus(event.currentTarget);
    ignoreSecondClick(event.currentTarget);
    onPress();
  }
  return (
    <span
      role="button"
      tabIndex={-1}
      aria-label={label}
      className={className}
      onClick={press}
      onKeyDown={handleTagKey}
    >
      {children}
    </span>
  );
}
