import { clsx } from 'clsx';
import type { MouseEvent, ReactNode, RefObject } from 'react';
import { isLocked } from '../../combobox/index.js';
import type { TagMessages } from './messages.js';
import { handleTagKey, keepFocus } from './tagKeys.js';
import type { Tags, TagsProps } from './useTags.js';

interface TagBoxProps {
  boxRef: RefObject<HTMLDivElement | null>;
  input: HTMLInputElement | null;
  tags: Tags;
  props: TagsProps;
  messages: TagMessages;
  children: ReactNode;
}

/** The box that looks like an input, holding the tags, their form entries and the real input. */
export function TagBox({ boxRef, input, tags, props, messages, children }: TagBoxProps) {
  const { name, form, disabled, readOnly, classNames, renderTag } = props;
  const isRemovable = !disabled && !readOnly;

  function focusInput(event: MouseEvent) {
    if (event.target === input) return;
    event.preventDefault();
    input?.focus();
  }

  function removeTag(index: number) {
    if (!input || isLocked(input)) return;
    keepFocus(boxRef.current, index);
    tags.remove(index);
  }

  const repeats = new Map<string, number>();
  return (
    <div ref={boxRef} className="suggestible-input-tags" onMouseDown={focusInput}>
      {tags.chosen.map((chosen, index) => {
        const remove = () => removeTag(index);
        repeats.set(chosen.value, (repeats.get(chosen.value) ?? 0) + 1);
        return (
          <span
            key={`${repeats.get(chosen.value)} ${chosen.value}`}
            // Outside a toolbar, a screen reader keeps the arrows and Delete for itself.
            role={isRemovable ? 'toolbar' : undefined}
            className={clsx('suggestible-input-tag', classNames?.tag)}
          >
            <span>{renderTag ? renderTag(chosen.tag, { index, remove }) : chosen.name}</span>
            {/* Not a <button>: a wrapping <label> would belong to the first one, and not to the input. */}
            {isRemovable && (
              <span
                role="button"
                tabIndex={-1}
                aria-label={messages.removeTag(chosen.name)}
                className={clsx('suggestible-input-tag-remove', classNames?.tagRemove)}
                onClick={remove}
                onKeyDown={(event) => handleTagKey(event, boxRef.current, index, remove)}
              />
            )}
            {name && <input type="hidden" name={name} form={form} disabled={disabled} value={chosen.value} />}
          </span>
        );
      })}
      {children}
    </div>
  );
}
