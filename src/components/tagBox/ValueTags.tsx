import { memo, type ReactNode } from 'react';
import { isLocked } from '../../combobox/index.js';
import type { Held } from '../../selection/index.js';
import { Tag, type TagContext } from './Tag.js';
import { keepFocus, removeButtonsBeside } from './tagKeys.js';

export type RenderTag = (tag: object, state: { index: number; remove: () => void }) => ReactNode;

interface ValueTagsProps extends TagContext {
  held: readonly Held[];
  renderTag: RenderTag | undefined;
  onRemove: (index: number) => void;
}

/** The values, as tags. A key in the input does not render them. */
export const ValueTags = /* @__PURE__ */ memo(function ValueTags({
  held,
  renderTag,
  onRemove,
  ...context
}: ValueTagsProps) {
  const { input } = context;
  const repeats = new Map<string, number>();

  return held.map(({ value, name, record }, index) => {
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
        onRemove={() => onRemove(index)}
      >
        <span>{renderTag && record ? renderTag(record, { index, remove }) : name}</span>
      </Tag>
    );
  });
});
