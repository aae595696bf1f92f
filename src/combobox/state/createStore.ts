import type { RefObject } from 'react';
import type { Listing } from '../../rows/index.js';
import type { Options } from '../options.js';
import { locateHighlight, type Highlight } from './highlight.js';
import { isAskedOpen, NONE, reducer, type Action } from './reducer.js';
import type { ChangeReason, SuggestibleState } from './types.js';

/** What React renders from. */
export interface State extends Omit<SuggestibleState, 'highlightedIndex'> {
  highlight: Highlight;
  /** The input's text as last seen. It is only ever read from the input, never written back. */
  text: string;
  /** The text before the user began to change it, until a choice or a clear settles it. */
  textBeforeEdit: string | null;
}

/** What the latest render had. */
export interface View extends Listing {
  options: Options;
  state: State;
}

export type Store = ReturnType<typeof createStore>;

export function indexOfHighlight({ options, state, rows, status }: View): number {
  const index = options.highlightedIndex;
  if (index === undefined) return locateHighlight(state.highlight, rows, status === 'loading');
  return rows[index]?.isDisabled === false ? index : NONE;
}

/**
 * Runs the reducer as events happen and tells the callbacks. One event may dispatch several times
 * (a choice is also a change), so the newest state is held here and React is handed copies.
 */
export function createStore(
  firstView: View,
  render: (state: State) => void,
  inputRef: RefObject<HTMLInputElement | null>,
) {
  let view = firstView;
  let { state } = view;
  let reported: { index: number; key?: string } = { index: NONE };
  let lastReason: ChangeReason | undefined;

  function update(changes: Partial<State>) {
    const keys = Object.keys(changes) as (keyof State)[];
    if (keys.some((key) => changes[key] !== state[key])) render((state = { ...state, ...changes }));
  }

  function getPublicState(): SuggestibleState {
    return {
      isOpen: isAskedOpen(state, view.options),
      query: state.query,
      isListingAll: state.isListingAll,
      highlightedIndex: indexOfHighlight({ ...view, state }),
    };
  }

  function reportHighlight(index: number) {
    const { highlightedIndex, onHighlightChange } = view.options;
    const row = view.rows[index];
    const isNews = index !== (highlightedIndex ?? reported.index) || row?.key !== reported.key;
    reported = { index, key: row?.key };
    if (isNews) onHighlightChange?.(index, row?.suggestion);
  }

  function dispatch(action: Action) {
    const { options, rows } = view;
    const before = getPublicState();
    const changes = reducer(before, action, { text: state.text, rows, options });
    const next = options.stateReducer?.(before, { type: action.type, changes }) ?? changes;
    if (action.type !== 'value') lastReason = action.type;
    if (next === before) return;

    const { query, isListingAll, highlightedIndex } = next;
    const isOpen = options.inline || next.isOpen;
    const keepsRows = isOpen && query === view.state.query && isListingAll === view.state.isListingAll;
    const row = keepsRows ? rows[highlightedIndex] : undefined;
    const highlight = row && !row.isDisabled ? row : highlightedIndex;
    update({ isOpen, query, isListingAll, highlight });

    if (isOpen !== before.isOpen) options.onOpenChange?.(isOpen, action.type);
    if (highlight === row || highlight === NONE) reportHighlight(highlightedIndex);
  }

  /**
   * Rows also change with no event: an answer comes, or a new list. This pins a highlight that was
   * waiting for them, lets go of one whose row has gone, and returns whether one was pinned.
   */
  function settleHighlight(): boolean {
    if (view.state !== state) return false;
    const { highlight } = state;
    const index = locateHighlight(highlight, view.rows, view.status === 'loading');
    const isPinning = typeof highlight === 'number' && index !== NONE;
    if (isPinning) update({ highlight: view.rows[index] });
    else if (typeof highlight !== 'number' && index === NONE) {
      update({ highlight: view.options.highlightFirst ? 0 : NONE });
    }
    if (isPinning || view.options.highlightedIndex === undefined) reportHighlight(index);
    return isPinning;
  }

  return {
    get input() {
      return inputRef.current;
    },
    getView: () => view,
    setView: (latest: View) => void (view = latest),
    getState: () => state,
    /** What the user last did. */
    getLastReason: () => lastReason,
    getHighlightedRow: () => view.rows[getPublicState().highlightedIndex],
    getPublicState,
    update,
    dispatch,
    settleHighlight,
  };
}
