import { memo, type ReactNode } from 'react';
import { isLocked } from '../../combobox/index.js';
import { labelOf, type Held } from '../../selection/index.js';
import { Tag, type TagContext } from './Tag.js';
import { keepFocus, removeButtonsBeside } from './tagKeys.js';

export type RenderTag = (tag: object, state: { index: number; remove: () => void }) => ReactNode;

interface ValueTagsProps extends TagContext {
  held: readonly Held[];
  /** How many are drawn. The rest are counted. */
  most: number;
  renderTag: RenderTag | undefined;
  onRemove: (index: number) => void;
}

/** The values, as tags. A key in the input does not render them. */
export const ValueTags = /* @__PURE__ */ memo(function ValueTags({
  held,
  most,
  renderTag,
  onRemove,
  ...context
}: ValueTagsProps) {
  const { input, messages } = context;
  const repeats = new Map<string, number>();

  const tags = held.slice(0, Math.max(most, 0)).map((one, index) => {
    const { value, record } = one;
    const name = labelOf(one, messages);
    function remove() {
      if (!input || isLocked(input)) return;
      keepFocus(removeButtonsBeside(input)[index]);
      onRemove(index);
    }
    repeats.set(value, (repeats.get(value) ?? 0) + 1);
    return (
      <Tag
        key={`${repeats.get(value)} ${value}`}
        context={context}
        name={name}
        data-unknown={one.name ? undefined : ''}
        onRemove={() => onRemove(index)}
      >
        <span>{renderTag && record ? renderTag(record, { index, remove }) : name}</span>
      </Tag>
    );
  });
  const more = held.length > tags.length ? messages.moreTags(held.length - tags.length) : '';

  return (
    <>
      {tags}
      {more && (
        <span key={more} aria-hidden className="suggestible-input-more">
          {more}
        </span>
      )}
    </>
  );
});
