import type { ChangeEventHandler, ReactNode } from 'react';
import type { BehaviourOptions, Messages, PageMessages } from '../../combobox/index.js';
import type { Chosen, Entry, Suggestion } from '../../rows/index.js';
import type { ClassNames, EndProps, MarkupProps, NativeProps } from '../../popup/index.js';
import type { OnCreate, PieceMessages, TagMessages } from '../../selection/index.js';

/** A tag as callbacks receive it: a suggestion, or `{ name }` for text that `allowNew` let in. */
export type Tag<Item, AllowsNew extends boolean = false> =
  Suggestion<Item> | (true extends AllowsNew ? { name: string } : never);

/** A tag as it may be passed in: where `{ name }` is a whole tag, so is a string. */
type TagEntry<Value> = Value | ({ name: string } extends Value ? string | number : never);

/** The props of `<SuggestibleTags>`. `Item` is what its list holds. */
export interface SuggestibleTagsProps<Item = string, AllowsNew extends boolean = false>
  extends
    Omit<NativeProps, 'max'>,
    Omit<
      BehaviourOptions<Item>,
      'messages' | 'getValue' | 'getHref' | 'previewHighlighted' | 'recent' | 'onChooseRecent'
    >,
    Omit<MarkupProps<Item>, 'classNames'>,
    EndProps {
  /** The controlled tags: suggestions, or strings. Default: uncontrolled. */
  value?: readonly NoInfer<TagEntry<Tag<Item, AllowsNew>>>[] | null;
  /** The starting tags, which a form reset restores. Default: `[]`. */
  defaultValue?: readonly NoInfer<TagEntry<Tag<Item, AllowsNew>>>[];
  /** Called with all the tags whenever one is added or removed. */
  onValueChange?: (
    tags: (Chosen<Item> | (true extends NoInfer<AllowsNew> ? { name: string } : never))[],
  ) => void;
  /** Reports the text being typed, as for `<input>`. */
  onChange?: ChangeEventHandler<HTMLInputElement>;
  /** Offers a row that adds the typed text as `{ name }`. Default: `false`. */
  allowNew?: AllowsNew;
  /** Characters that end a tag as they are typed, such as `', '`. Default: none. */
  separators?: string;
  /** Leaving the input adds its text as a tag. Default: `false`. */
  addOnBlur?: boolean;
  /** The most tags. Default: no limit. */
  max?: number;
  /** Without the focus, the tags after this many collapse to a count. Default: no limit. */
  maxVisibleTags?: number;
  /** Gives, or promises, the record for new text, and so implies `allowNew`. Throwing refuses the text. Default: none. */
  onCreate?: OnCreate<NoInfer<Item>>;
  /** What tells tags apart, and what a form submits for each. Default: its name. */
  getValue?: (tag: NoInfer<Tag<Item, AllowsNew>>) => string | number | null | undefined;
  /** A tag's content, beside its remove button. Default: its name. */
  renderTag?: (tag: NoInfer<Tag<Item, AllowsNew>>, state: { index: number; remove: () => void }) => ReactNode;
  /** Extra classes, by part. Default: none. */
  classNames?: ClassNames & { tag?: string; tagRemove?: string };
  /** Replaces any visible or spoken string. Default: English. */
  messages?: Partial<Messages & PageMessages & TagMessages & PieceMessages>;
}

/** The props as the inside sees them. */
export type TagsProps = SuggestibleTagsProps<Entry, boolean>;
