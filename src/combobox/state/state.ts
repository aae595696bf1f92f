import type { RecentSearch } from '../../recent/index.js';
import type { Listing, ListedRow } from '../../rows/index.js';
import type { Options } from '../options.js';
import type { QueryPlace, Seams } from '../seams.js';
import type { ChooseDetails } from './types.js';

export type Highlight =
  /** The user has not moved it, so it is derived from the rows. `start` is where a choice left a gap. */
  | { kind: 'unmoved'; start: number }
  /** The user asked for a place, perhaps in rows that are yet to come. */
  | { kind: 'place'; index: number }
  /** The user is on this row, which the highlight follows from list to list. */
  | { kind: 'row'; row: ListedRow; namesakes: readonly ListedRow[] };

/** Something that the user did before the answer that it depends on had come. */
export type Intent =
  /** Enter, leaving, or the choice of a recent search, with the highlight as it was then. */
  | { type: 'enter' | 'leave' | 'recall'; highlight: Highlight; method: ChooseDetails['method'] }
  /** The form's submission: by this button, by none, or as Enter would do it. */
  | { type: 'submit'; by: HTMLElement | null | 'enter' };

/** The whole interaction. */
export interface State {
  isOpen: boolean;
  query: string;
  /** Where the query is, if it is only a part of the text. */
  place?: QueryPlace;
  isListingAll: boolean;
  highlight: Highlight;
  /** The input's text as last seen. It is only ever read from the input, never written back. */
  text: string;
  /** The text before the user began to change it, until a choice or a clear settles it. */
  textBeforeEdit: string | null;
  /** The text that our last edit left, such as a choice. */
  written: string | null;
  /** Whether the browser filled the text in, so that it may be an id and not a name. */
  isAutofilled: boolean;
  /** The recent search that the text came from, until it is known what that stands for. */
  recalled: RecentSearch | null;
  /** What waits for the answer, in the order that it happened: an Enter may be followed by a Tab. */
  intents: readonly Intent[];
}

/** One render: the props, the state, and what is listed for them. */
export interface View extends Listing, Seams {
  options: Options;
  state: State;
  /** The same listing, except that it has rows while the list is closed, if an intent waits for them. */
  behind: Listing;
}

export const NO_INTENTS: readonly Intent[] = [];

export function firstState({ value, defaultValue, defaultOpen = false }: Options, seams: Seams): State {
  const text = String(value ?? defaultValue ?? '');
  return {
    isOpen: defaultOpen,
    query: seams.queryRange ? '' : text,
    isListingAll: defaultOpen && (!text || Boolean(seams.selection?.opensOnAll)),
    highlight: { kind: 'unmoved', start: 0 },
    text,
    textBeforeEdit: null,
    written: null,
    isAutofilled: false,
    recalled: null,
    intents: NO_INTENTS,
  };
}

/** Whether a text is enough to search the suggestions for. */
export function isWorthSearching(text: string, { shouldSuggest, minQueryLength = 1 }: Options): boolean {
  return shouldSuggest ? shouldSuggest(text) : [...text.trim()].length >= minQueryLength;
}

/** Whether the list is asked for, once the props have had their say. */
export const isAskedOpen = ({ isOpen }: State, { inline, open }: Options) => inline || (open ?? isOpen);

/** Whether the input holds text of the user's own, which no choice has settled. */
export const isEdited = ({ text, textBeforeEdit }: State) =>
  text !== '' && textBeforeEdit !== null && text !== textBeforeEdit;

/** Whether the user has begun a search that Escape would take back. */
export const canTakeBack = ({ state, selection }: View) =>
  selection?.takeBack !== undefined &&
  (state.textBeforeEdit !== null || Boolean(state.text && selection.complaint));

/** Whether a row is one of the values, or an action that is ticked. */
export const isChosenRow = ({ suggestion, action }: ListedRow, { selection }: View) =>
  Boolean(suggestion ? selection?.isChosen?.(suggestion) : action?.isChosen);

/** Whether Enter, leaving or a recent search waits for the answer. */
export const isAwaitingAnswer = ({ intents }: State) => intents.some(({ type }) => type !== 'submit');
