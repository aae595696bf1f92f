import type { ChangeEventHandler, FocusEventHandler, Ref } from 'react';
import type { BehaviourOptions, Messages, PageMessages } from '../../combobox/index.js';
import type { Entry, Suggestion } from '../../rows/index.js';
import type { BareProps, MarkupProps, NativeProps } from '../../popup/index.js';
import type { SelectMessages } from '../../selection/index.js';

/** A suggestion, what `getValue` gives for one, or `null` or `''` for none. */
type SelectValue<Item> = Suggestion<Item> | string | number | null;

/** What has no meaning where the text only searches. */
type TextOnly =
  'highlightFirst' | 'previewHighlighted' | 'completeInline' | 'getHref' | 'recent' | 'onChooseRecent';

/** The props of `<SuggestibleSelect>`. `Item` is what its list holds. */
export interface SuggestibleSelectProps<Item = string>
  extends
    Omit<NativeProps, 'ref' | 'onBlur' | 'multiple'>,
    Omit<BehaviourOptions<Item>, TextOnly | 'messages'>,
    MarkupProps<Item>,
    BareProps {
  /** The controlled value: a suggestion, its `getValue`, or `null` or `''` for none. Default: uncontrolled. */
  value?: NoInfer<SelectValue<Item>>;
  /** The starting value, which a form reset restores. Default: none. */
  defaultValue?: NoInfer<SelectValue<Item>>;
  /** What identifies a suggestion, and what a form submits for it. Default: its name. */
  getValue?: (suggestion: Suggestion<Item>) => string | number | null | undefined;
  /** Called when the user changes the value, with the very suggestion, or `null` for none. */
  onValueChange?: (suggestion: Suggestion<Item> | null) => void;
  /** As for `<select>`: called when the user changes the value, which is `event.target.value`. */
  onChange?: ChangeEventHandler<HTMLSelectElement>;
  /** As for `<select>`: `event.target` has the `name` and the `value`. */
  onBlur?: FocusEventHandler<HTMLSelectElement>;
  /** The most rows shown. For a source, the size of a page. Default: all of an array, or 50 from a source. */
  maxSuggestions?: number;
  /** Shows a button that lists all. Default: `true`. */
  showToggle?: boolean;
  /** Replaces any visible or spoken string. Default: English. */
  messages?: Partial<Messages & PageMessages & SelectMessages>;
  /** The hidden `<select>`. Setting its `value` changes the value, and its `focus()` goes to the input. */
  ref?: Ref<HTMLSelectElement>;
  /** The text input. */
  inputRef?: Ref<HTMLInputElement>;
}

/** The props as the inside sees them. */
export type SelectProps = SuggestibleSelectProps<Entry>;
