import type { RefObject } from 'react';
import { isSameRecord, type ListedRow } from '../../rows/index.js';
import { indexOfHighlight, locate, NONE, ON_TEXT, onRow, UNMOVED } from './highlight.js';
import { reduceAction, reduceNote, reducePlace, type Action, type Note } from './reducer.js';
import { isAskedOpen, type State, type View } from './state.js';
import { askStateReducer } from './stateReducer.js';
import type { ChangeReason } from './types.js';

export type Store = ReturnType<typeof createStore>;

/**
 * Runs the reducer as events happen and tells the callbacks. One event may dispatch several times
 * (a choice is also a change), so the newest state is held here and React is handed copies.
 */
export function createStore(
  firstView: View,
  render: (state: State) => void,
  inputRef: RefObject<HTMLInputElement | null>,
) {
  let rendered = firstView;
  let { state } = rendered;
  let reported: { index: number; row?: ListedRow } = { index: NONE };
  let lastReason: ChangeReason | undefined;

  const hasRenderedRows = ({ query, isListingAll }: State) =>
    query === rendered.state.query && isListingAll === rendered.state.isListingAll;

  /** The latest render with the newest state. Its rows are stale if that state has yet to get its own. */
  function getView(): View {
    if (state === rendered.state) return rendered;
    const isAhead = !hasRenderedRows(state) && isAskedOpen(state, rendered.options);
    const isUnasked =
      state.query !== rendered.state.query && typeof rendered.options.suggestions === 'function';
    return {
      ...rendered,
      state,
      ...(isAhead && { isStale: true, status: 'loading' }),
      ...(isUnasked && { isCurrent: false, certainty: 'pending' }),
    };
  }

  function update(next: State) {
    const keys = Object.keys(next) as (keyof State)[];
    if (keys.some((key) => next[key] !== state[key])) render((state = next));
  }

  const note = (note: Note) => update(reduceNote(state, note));

  function reduce(action: Action, view: View): State {
    const { queryRange, state } = view;
    const input = inputRef.current;
    const movesHighlight = 'direction' in action || action.type === 'pointer';
    if (!queryRange || movesHighlight) return reduceAction(state, action, view);
    const place = queryRange.follow(state.place, {
      ...action,
      text: state.text,
      selected: input?.value === state.text ? [input.selectionStart!, input.selectionEnd!] : undefined,
      isSettled: state.textBeforeEdit === null,
      wasEmpty: view.status === 'empty',
    });
    return reducePlace(state, place);
  }

  function dispatch(action: Action) {
    const { options, rows, queryRange } = rendered;
    const wasOpen = isAskedOpen(state, options);
    const view = { ...getView(), state: { ...state, isOpen: wasOpen } };
    const next = askStateReducer(action.type, reduce(action, view), view);
    if (action.type !== 'value') lastReason = action.type;
    if (next === view.state) return;

    const isOpen = options.inline || next.isOpen;
    const keepsRows = isOpen && hasRenderedRows(next);
    const highlight =
      keepsRows && next.highlight.kind === 'place' ? onRow(rows, next.highlight.index) : next.highlight;
    update({ ...next, isOpen, highlight });

    if (isOpen !== wasOpen) options.onOpenChange?.(isOpen, action.type);
    const query = next.place?.query;
    if (query && query !== view.state.place?.query) queryRange?.onQueryChange(query);
    // A highlight that depends on rows yet to be rendered is reported when they are.
    const isOnText =
      highlight.kind === 'place'
        ? highlight.index === NONE
        : highlight.kind === 'unmoved' && !options.highlightFirst;
    if (isOnText) reportHighlight(NONE, true);
    else if (keepsRows && highlight.kind === 'row') reportHighlight(locate(highlight, rendered), true);
  }

  /** An app that controls the highlight is also told of a move to where it has refused to go before. */
  function reportHighlight(index: number, isMove: boolean) {
    const { options, rows } = rendered;
    const row = rows[index];
    const isOtherRow = row?.key !== reported.row?.key || isNamesake(row, reported.row);
    const isNews =
      isOtherRow || index !== (isMove ? (options.highlightedIndex ?? reported.index) : reported.index);
    reported = { index, row };
    if (isNews) options.onHighlightChange?.(index, row?.suggestion ?? row?.action?.suggestion);
  }

  /** Rows of one key hold different records only where a name is listed twice. */
  function isNamesake(row?: ListedRow, other?: ListedRow) {
    const { options, rows } = rendered;
    if (isSameRecord(row?.suggestion, other?.suggestion, options)) return false;
    return rows.some((listed) => listed !== row && listed.name === row?.name);
  }

  /**
   * Rows also change with no event: an answer comes, or a new list. This pins a highlight that was
   * waiting for them, lets go of one whose row has gone, and returns whether one was pinned.
   */
  function settleHighlight(): boolean {
    if (rendered.state !== state) return false;
    const { highlight } = state;
    const index = locate(highlight, rendered);
    const isPinning = highlight.kind === 'place' && index !== NONE;
    if (isPinning) note({ type: 'pinned', highlight: onRow(rendered.rows, index) });
    else if (highlight.kind === 'row' && index === NONE) {
      // `highlightFirst` must not put a namesake in the place of the row that has gone.
      const hasNamesake = rendered.rows.some(({ name }) => name === highlight.row.name);
      note({ type: 'pinned', highlight: hasNamesake && highlight.namesakes.length > 0 ? ON_TEXT : UNMOVED });
    }
    reportHighlight(index, isPinning);
    return isPinning;
  }

  return {
    get input() {
      return inputRef.current;
    },
    getView,
    setView: (latest: View) => void (rendered = latest),
    getState: () => state,
    /** Whether the newest state has been rendered. */
    isRendered: () => rendered.state === state,
    /** What the user last did. */
    getLastReason: () => lastReason,
    getHighlightedRow: () => rendered.rows[indexOfHighlight(getView())],
    note,
    dispatch,
    settleHighlight,
  };
}
