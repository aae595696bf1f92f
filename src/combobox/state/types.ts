import type { SyntheticEvent } from 'react';

/** The interaction, as `stateReducer` sees it. */
export interface SuggestibleState {
  /** Whether the list is asked for. It shows once it also has something in it. */
  isOpen: boolean;
  /** What was typed. A preview does not change it. */
  query: string;
  /** Whether the toggle has set the query aside. */
  isListingAll: boolean;
  /** -1 for none. Rows that are yet to come can be named too: `Infinity` is the last of them. */
  highlightedIndex: number;
}

/** What changed the state. `'value'` is text that was not typed; the last three are the hook's actions. */
export type ChangeReason =
  | 'input'
  | 'value'
  | 'focus'
  | 'click'
  | 'arrow'
  | 'page'
  | 'caret'
  | 'pointer'
  | 'toggle'
  | 'choose'
  | 'clear'
  | 'enter'
  | 'escape'
  | 'blur'
  | 'outside'
  | 'open'
  | 'close'
  | 'highlight';

/** How a choice was made. */
export interface ChooseDetails {
  method: 'click' | 'enter' | 'blur';
  /** The row's place in the list, or -1 for a typed name that had no row. */
  index: number;
  /** What had been typed. */
  query: string;
  /** What `getSection` returned for it. */
  section: string | undefined;
  /** The click or key that chose, if any. `preventDefault()` on it keeps a link from being followed. */
  event?: SyntheticEvent;
}
