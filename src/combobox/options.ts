import type { ChangeEventHandler, InputHTMLAttributes } from 'react';
import type { RecentSearch } from '../recent/index.js';
import type { Entry, RowOptions, Suggestion } from '../rows/index.js';
import type { AllMessages } from './aria/messages.js';
import type { ChangeReason, ChooseDetails, SuggestibleState } from './state/types.js';

/** The behaviour that the hook and both components share. */
export interface BehaviourOptions<Item> extends RowOptions<Item> {
  /** Called once for each choice, after `onChange`. */
  onChoose?: (suggestion: Suggestion<Item>, details: ChooseDetails) => void;
  /** Called after the clear button, or `clearOnEscape`, has emptied the input. */
  onClear?: () => void;
  /** Replaces any visible or spoken string. Default: English. */
  messages?: Partial<AllMessages>;

  /** How many characters start the suggestions. At 0, focus or a click does. Default: 1. */
  minQueryLength?: number;
  /** Whether to suggest for this text. Default: when it reaches `minQueryLength`. */
  shouldSuggest?: (text: string) => boolean;
  /** Starts with the best row highlighted, so that Enter chooses it. Default: `false`. */
  highlightFirst?: boolean;
  /** The arrows show the row's name in the input, and Escape brings back the query. Default: `false`. */
  previewHighlighted?: boolean;
  /** Typing fills in and selects the rest of the best name that begins with the text. Default: `false`. */
  completeInline?: boolean;
  /** Leaving the input chooses the highlighted row. Default: `false`. */
  chooseOnBlur?: boolean;
  /** Choosing closes the list. Default: `true`. */
  closeOnSelect?: boolean;
  /** Choosing takes the focus from the input, which puts a phone's keyboard away. Default: `false`. */
  blurOnSelect?: boolean;
  /** Escape empties the input once the list is closed. Default: `false`. */
  clearOnEscape?: boolean;
  /** Adds a button that lists all, and lets the arrows list all from an empty input. Default: `false`. */
  showToggle?: boolean;
  /** Always shows the list, in the page's flow. Default: `false`. */
  inline?: boolean;

  /** Controls whether the list is asked for. Default: uncontrolled. */
  open?: boolean;
  /** Starts with the list open. Default: `false`. */
  defaultOpen?: boolean;
  /** Called when the user asks for the list or dismisses it. */
  onOpenChange?: (open: boolean, reason: ChangeReason) => void;
  /** Controls the highlight; -1 is none. Default: uncontrolled. */
  highlightedIndex?: number;
  /** Called when the highlight moves, with -1 when it goes. */
  onHighlightChange?: (index: number, suggestion: Suggestion<Item> | undefined) => void;
  /** Called on typing and clearing, but not on a choice or a preview. */
  onQueryChange?: (query: string) => void;
  /** Has the last word on every change: return `changes`, or a state of your own. */
  stateReducer?: (
    state: SuggestibleState,
    action: { type: ChangeReason; changes: SuggestibleState },
  ) => SuggestibleState;

  /** Called when a recent search is chosen. */
  onChooseRecent?: (entry: RecentSearch) => void;
}

/** What applies only where the input's text is the value. */
export interface TextOptions {
  /** With `onChange`, the controlled text. Without, a starting text, applied again when it changes. */
  value?: InputHTMLAttributes<HTMLInputElement>['value'] | null;
  /** The starting text, which a form reset restores. Default: empty. */
  defaultValue?: InputHTMLAttributes<HTMLInputElement>['defaultValue'];
  /** As for `<input>`. A choice, a preview and a clear reach it too. */
  onChange?: ChangeEventHandler<HTMLInputElement>;
  /** Choosing empties the input. Default: `false`. */
  clearOnSelect?: boolean;
  /** Typed text that names no suggestion cannot be submitted, and leaving undoes it. Default: `false`. */
  requireChoice?: boolean;
}

/** The options of `useSuggestibleInput`. */
export interface UseSuggestibleInputOptions<Item> extends BehaviourOptions<Item>, TextOptions {
  /** The input's id, which the label points at. Default: a generated one. */
  id?: string;
  /** Whether `isOpen` holds when nothing matches. Default: only for a source that returns promises. */
  openWhenEmpty?: boolean;
}

/** The options as the inside sees them, where a suggestion's own fields do not matter. */
export type Options = UseSuggestibleInputOptions<Entry>;
