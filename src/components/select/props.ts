import type { ChangeEventHandler, FocusEventHandler, ReactElement, ReactNode, Ref } from 'react';
import type { BehaviourOptions, Messages, PageMessages } from '../../combobox/index.js';
import type { BareProps, ClassNames, EndProps, MarkupProps, NativeProps } from '../../popup/index.js';
import type { Chosen, Entry, NamedEntry, PassedOn, Suggestion, Untyped } from '../../rows/index.js';
import type { LoadValues, OnCreate, ValueMessages } from '../../selection/index.js';

type AnyId = string | number;

/** A `multiple` that is only known to be a boolean, as in Formik's field props, is taken for one value. */
type IfMultiple<Multiple, Several, One> = [Multiple] extends [true] ? Several : One;

/** With no `getValue`, a string is its own id. */
type UsualId<Item, Multiple> = [Multiple, Item] extends [true, infer Name extends string] ? Name : AnyId;

/** A suggestion, what `getValue` gives for one, or `null` or `''` for none. With `multiple`, an array of the first two. */
type SelectValue<Item, Multiple, Id> = IfMultiple<
  Multiple,
  readonly (Suggestion<Item> | Id | (Item extends string ? string : never))[],
  Suggestion<Item> | AnyId
> | null;

/** What has no meaning where the text only searches. */
type TextOnly =
  'highlightFirst' | 'previewHighlighted' | 'completeInline' | 'getHref' | 'recent' | 'onChooseRecent';

/** The props of `<SuggestibleSelect>`. `Item` is what its list holds, and `Id` what `getValue` gives. */
export interface SuggestibleSelectProps<
  Item = string,
  Multiple extends boolean = false,
  Id extends AnyId = UsualId<Item, Multiple>,
>
  extends
    Omit<NativeProps, 'ref' | 'onBlur' | 'multiple' | 'max'>,
    Omit<BehaviourOptions<Item>, TextOnly | 'messages'>,
    MarkupProps<Item>,
    BareProps,
    EndProps<ReactNode | ((chosen: NoInfer<Suggestion<Item>> | null) => ReactNode)> {
  /** Holds several values, shown as tags, as a `<select multiple>` would. Default: `false`. */
  multiple?: Multiple;
  /** The controlled value: a suggestion, its `getValue`, or `null` or `''`. With `multiple`, an array. Default: uncontrolled. */
  value?: NoInfer<SelectValue<Item, Multiple, Id>>;
  /** The starting value, which a form reset restores. Default: none. */
  defaultValue?: NoInfer<SelectValue<Item, Multiple, Id>>;
  /** What identifies a suggestion, and what a form submits for it. Default: its name. */
  getValue?: (suggestion: Suggestion<Item>) => Id | null | undefined;
  /** Called when the user changes the value: with the very suggestion or `null`, or with `multiple` the records and every id. */
  onValueChange?: (
    ...change: IfMultiple<
      Multiple,
      [records: NoInfer<Chosen<Item>>[], values: Id[]],
      [suggestion: NoInfer<Chosen<Item>> | null]
    >
  ) => void;
  /** Gives, or promises, the records of ids that no list has. Default: none. */
  loadValues?: LoadValues<NoInfer<Item>, Id>;
  /** Offers a row that makes a record of the typed text. It gives or promises that, or throws to refuse. Default: none. */
  onCreate?: OnCreate<NoInfer<Item>>;
  /** With `multiple`, starts the list with a row that chooses or removes all that are listed. Default: `false`. */
  selectAll?: boolean;
  /** With `multiple`, the most values. Default: no limit. */
  max?: number | string;
  /** With `multiple` and without the focus, the tags after this many collapse to a count. Default: 50. */
  maxVisibleTags?: number;
  /** With `multiple`, a tag's content, beside its remove button. Default: its name. */
  renderTag?: (record: NoInfer<Suggestion<Item>>, state: { index: number; remove: () => void }) => ReactNode;
  /** Extra classes, by part. Default: none. */
  classNames?: ClassNames & { tag?: string; tagRemove?: string };
  /** As for `<select>`: called when the user changes the value, which is `event.target.value`. */
  onChange?: ChangeEventHandler<HTMLSelectElement>;
  /** As for `<select>`: `event.target` has the `name` and the `value`. */
  onBlur?: FocusEventHandler<HTMLSelectElement>;
  /** The most rows shown. For a source, the size of a page. Default: all of an array, or 50 from a source. */
  maxSuggestions?: number;
  /** Shows a button that lists all. Default: `true`. */
  showToggle?: boolean;
  /** Replaces any visible or spoken string. Default: English. */
  messages?: Partial<Messages & PageMessages & ValueMessages>;
  /** The hidden `<select>`. Setting its `value` changes the value, and its `focus()` goes to the input. */
  ref?: Ref<HTMLSelectElement>;
  /** The text input. */
  inputRef?: Ref<HTMLInputElement>;
}

export interface SuggestibleSelectComponent {
  <Item extends Entry, Multiple extends boolean = false, Id extends AnyId = UsualId<Item, Multiple>>(
    props: SuggestibleSelectProps<Item, Multiple, Id> & { getName: object },
  ): ReactElement;
  <Item, Multiple extends boolean = false, Id extends AnyId = UsualId<Item, Multiple>, Getter = never>(
    props: SuggestibleSelectProps<Item, Multiple, Id> & PassedOn<Getter>,
  ): ReactElement;
  <
    Item extends NamedEntry = Untyped,
    Multiple extends boolean = false,
    Id extends AnyId = UsualId<Item, Multiple>,
  >(
    props: SuggestibleSelectProps<Item, Multiple, Id>,
  ): ReactElement;
}

/** The props as the inside sees them. */
export interface SelectProps extends Omit<
  SuggestibleSelectProps<Entry, boolean, AnyId>,
  'onValueChange' | 'ref'
> {
  onValueChange?: (chosen: object | null, values?: AnyId[]) => void;
}
