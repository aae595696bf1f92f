import type { Options } from '../options.js';
import type { ChangeReason, SuggestibleState } from './types.js';

/** The index of no row: the highlight is on the text. */
export const NONE = -1;

const PAGE_ROWS = 5;

export type Action =
  | { type: 'arrow' | 'page'; direction: 1 | -1 }
  | { type: 'pointer' | 'highlight'; index: number }
  | { type: Exclude<ChangeReason, 'arrow' | 'page' | 'pointer' | 'highlight'> };

type Rows = readonly { isDisabled: boolean }[];

/** What the reducer needs to know besides its own state. */
export interface Context {
  /** The input's text, with any edit that the action stands for already made. */
  text: string;
  rows: Rows;
  options: Options;
}

/** Whether a text is enough to search the suggestions for. */
export function isSearchable(text: string, { shouldSuggest, minQueryLength = 1 }: Options): boolean {
  return shouldSuggest ? shouldSuggest(text) : [...text.trim()].length >= minQueryLength;
}

/** Whether the list is asked for, once the props have had their say. */
export function isAskedOpen({ isOpen }: { isOpen: boolean }, { inline, open }: Options): boolean {
  return inline || (open ?? isOpen);
}

/** The whole interaction. An action that changes nothing returns the state it was given. */
export function reducer(state: SuggestibleState, action: Action, context: Context): SuggestibleState {
  const { text, rows, options } = context;
  const start = options.highlightFirst ? 0 : NONE;
  const canSearch = isSearchable(text, options);
  const canOpen = canSearch || Boolean(options.recent);

  const closed = { isOpen: false, query: text, isListingAll: false, highlightedIndex: NONE };
  const opened = { ...closed, isOpen: true, highlightedIndex: start };
  const highlight = (highlightedIndex: number) => ({ ...state, highlightedIndex });

  switch (action.type) {
    case 'input':
    case 'clear':
      return canOpen ? opened : closed;

    // Text from outside becomes the query, but neither opens nor closes the list.
    case 'value':
      if (text === state.query) return state;
      return state.isOpen ? opened : closed;

    // Arriving opens only a list that needs no typing.
    case 'focus':
    case 'click':
      return !state.isOpen && canOpen && (options.recent || isSearchable('', options)) ? opened : state;

    case 'open':
      if (state.isOpen) return state;
      return { ...opened, isListingAll: !canSearch && !text, highlightedIndex: NONE };

    case 'toggle':
      return state.isOpen && rows.length > 0 ? closed : { ...opened, isListingAll: true };

    case 'arrow': {
      if (state.isOpen && rows.length > 0) {
        return highlight(step(rows, state.highlightedIndex, action.direction));
      }
      const isListingAll = !canSearch && Boolean(options.showToggle);
      if (!canOpen && !isListingAll) return state;
      return { ...opened, isListingAll, highlightedIndex: action.direction > 0 ? 0 : Infinity };
    }

    case 'page':
      return highlight(page(rows, state.highlightedIndex, action.direction));

    case 'pointer':
      return highlight(action.index === NONE ? start : action.index);

    case 'highlight':
      return highlight(action.index);

    case 'caret':
      return highlight(NONE);

    // A list that stays open keeps its rows, so that another can be chosen.
    case 'choose':
      return options.closeOnSelect === false ? state : closed;

    case 'enter':
    case 'escape':
    case 'blur':
    case 'outside':
    case 'close':
      return closed;
  }
}

/** The next row that can be chosen. Past either end lies the text. */
export function step(rows: Rows, from: number, direction: 1 | -1): number {
  let index = from === NONE && direction < 0 ? rows.length - 1 : from + direction;
  while (rows[index]?.isDisabled) index += direction;
  return rows[index] ? index : NONE;
}

/** Several steps, stopping at the end. */
function page(rows: Rows, from: number, direction: 1 | -1): number {
  let index = from;
  for (let taken = 0; taken < PAGE_ROWS; taken++) {
    const next = step(rows, index, direction);
    if (next === NONE) break;
    index = next;
  }
  return index;
}
