import type { KeyboardEventHandler, ReactNode, Ref, RefCallback, TextareaHTMLAttributes } from 'react';
import type { BehaviourOptions } from '../../combobox/index.js';
import type { ClassNames, MarkupProps } from '../../popup/index.js';
import type { Entry, RowOptions, Suggestion, Untyped } from '../../rows/index.js';

type RowMarkup = 'renderSuggestion' | 'renderSectionTitle' | 'showKeywords' | 'header' | 'footer';

/** What one trigger suggests, and what a choice writes. `Item` is what its list holds. */
export interface Trigger<Item = string>
  extends Omit<RowOptions<Item>, 'getHref' | 'recent'>, Pick<MarkupProps<Item>, RowMarkup> {
  /** What a choice writes in place of the trigger and its word. Default: the trigger and the name. */
  getText?: (suggestion: Suggestion<Item>) => string;
  /** Lets the query go on past a space while something still matches. Default: `false`. */
  allowSpaces?: boolean;
  /** How many characters after the trigger start the suggestions. Default: 0. */
  minQueryLength?: number;
  /** Whether to suggest for this query. Default: when it reaches `minQueryLength`. */
  shouldSuggest?: (query: string) => boolean;
  /** Shown when nothing matches. Default: no list. */
  empty?: ReactNode;
  /** Called once for each choice, after `onChange`. */
  onChoose?: BehaviourOptions<Item>['onChoose'];
  /** Called with each new query of this trigger, for apps that fetch by themselves. */
  onQueryChange?: (query: string) => void;
}

type TextareaAttributes = TextareaHTMLAttributes<HTMLTextAreaElement>;

/** What `renderInput` must spread on a `<textarea>`, `ref` included. */
export type RenderTextareaProps = TextareaAttributes & { ref: RefCallback<HTMLTextAreaElement> };

/** The props of `<SuggestibleTextarea>`. `Items` says what each trigger's list holds. */
export interface SuggestibleTextareaProps<Items = Record<string, Untyped>> extends Omit<
  TextareaAttributes,
  'value' | 'children'
> {
  /** What to suggest after each string, such as `@`, `:` or `[[`. */
  triggers: { [Key in keyof Items]: Trigger<unknown extends Items[Key] ? Untyped : Items[Key]> };
  /** With `onChange`, the controlled text. Without, a starting text, applied again when it changes. */
  value?: TextareaAttributes['value'] | null;
  /** Runs after the list has had the key, so `defaultPrevented` says that the list took it. */
  onKeyDown?: KeyboardEventHandler<HTMLTextAreaElement>;
  /** Renders the `<textarea>` alone, for the page to style, with a list that takes its look. Default: `false`. */
  bare?: boolean;
  /** Your own textarea, given the props to spread on it. Default: `<textarea>`. */
  renderInput?: (props: RenderTextareaProps) => ReactNode;
  /** The side of the trigger to open on when there is room. Default: `'bottom-start'`. */
  placement?: MarkupProps<Entry>['placement'];
  /** Extra classes, by part. Default: none. */
  classNames?: ClassNames;
  /** Replaces any visible or spoken string. Default: English. */
  messages?: BehaviourOptions<Entry>['messages'];
  /** The `<textarea>` element. */
  ref?: Ref<HTMLTextAreaElement>;
}

/** The triggers as the inside sees them. */
export type Triggers = Record<string, Trigger<Entry> | undefined>;
