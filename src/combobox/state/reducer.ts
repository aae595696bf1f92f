import type { RecentSearch } from '../../recent/index.js';
import type { QueryPlace } from '../seams.js';
import { atPlace, indexOfHighlight, nearest, NONE, ON_TEXT, onRow, step, UNMOVED } from './highlight.js';
import {
  isAwaitingAnswer,
  isEdited,
  isWorthSearching,
  NO_INTENTS,
  type Highlight,
  type Intent,
  type State,
  type View,
} from './state.js';
import type { ChangeReason } from './types.js';

const PAGE_ROWS = 5;

/** What the user did to the list. The app hears of it, and its `stateReducer` has a say. */
export type Action =
  | { type: 'arrow' | 'page'; direction: 1 | -1 }
  | { type: 'pointer' | 'highlight' | 'choose'; index: number }
  | {
      type: Exclude<ChangeReason, 'arrow' | 'page' | 'pointer' | 'highlight' | 'choose'>;
      inputType?: string;
    };

/** What happened to the text, the intents or the rows. The app has no say in it. */
export type Note =
  | { type: 'typed' | 'written' | 'echoed' | 'overwritten' | 'rebased'; text: string }
  | { type: 'recalled'; recent: RecentSearch }
  | { type: 'waiting'; intent: Intent }
  | { type: 'pinned'; highlight: Highlight }
  | { type: 'settled' | 'autofilled' | 'carriedOut' | 'submitting' | 'returned' | 'cancelled' };

/** The list. An action that changes nothing returns the state that it was given. */
export function reduceAction(state: State, action: Action, view: View): State {
  const text = view.queryRange ? state.query : state.text;
  const { rows, options, selection } = view;
  const canSearch = () => isWorthSearching(text, options);
  const canOpen = () => canSearch() || Boolean(options.recent);
  const isUntouched = !isEdited(state);

  // A list that the app holds open stays on show, so there `highlightFirst` goes on applying.
  const resting = options.inline || options.open ? UNMOVED : ON_TEXT;
  const closed = { ...state, isOpen: false, query: text, isListingAll: false, highlight: resting };
  const opened = { ...closed, isOpen: true, highlight: UNMOVED };
  const listingAll = { ...opened, isListingAll: true };
  const highlight = (index: number) => ({ ...state, highlight: atPlace(index) });

  switch (action.type) {
    case 'input':
    case 'clear':
      if (selection?.opensOnAll && !text && action.type === 'input') return listingAll;
      return canOpen() ? opened : closed;

    // Text from outside becomes the query, but neither opens nor closes the list.
    case 'value':
      if (text === state.query) return state;
      if (!state.isOpen) return closed;
      return selection?.opensOnAll && isUntouched ? listingAll : opened;

    // Arriving opens only a list that needs no typing.
    case 'focus':
    case 'click':
      if (state.isOpen) return state;
      if (selection?.opensOnAll) return action.type === 'focus' ? state : isUntouched ? listingAll : opened;
      return canOpen() && (options.recent || isWorthSearching('', options)) ? opened : state;

    case 'open':
      if (state.isOpen) return state;
      if (selection?.opensOnAll && isUntouched) return listingAll;
      return { ...opened, isListingAll: !text && !canSearch(), highlight: ON_TEXT };

    case 'toggle':
      return state.isOpen && rows.length > 0 ? closed : listingAll;

    case 'arrow': {
      if (state.isOpen && rows.length > 0) return highlight(move(view, action.direction, 1));
      const end = atPlace(action.direction > 0 ? 0 : Infinity);
      if (selection?.opensOnAll && isUntouched)
        return { ...listingAll, highlight: selection.isChosen && !selection.isMultiple ? UNMOVED : end };
      const isListingAll = !canSearch() && Boolean(options.showToggle);
      return canOpen() || isListingAll ? { ...opened, isListingAll, highlight: end } : state;
    }

    case 'page':
      return highlight(move(view, action.direction, PAGE_ROWS));

    case 'pointer':
      return action.index === NONE ? { ...state, highlight: UNMOVED } : highlight(action.index);

    case 'highlight':
      return highlight(action.index);

    case 'caret':
      return highlight(NONE);

    // A list that stays open keeps its rows, unless it has others for the text that a value has emptied.
    // Where the chosen row leaves it, the keys go on from the gap.
    case 'choose':
      if (options.closeOnSelect !== false || !state.isOpen) return closed;
      if (selection?.isMultiple) {
        const wasSearch = !text && state.query && !state.isListingAll;
        return wasSearch ? listingAll : { ...state, highlight: onRow(rows, action.index) };
      }
      if (selection && !text && state.query && !state.isListingAll && (canSearch() || options.inline))
        return opened;
      return selection?.filter ? { ...state, highlight: { kind: 'unmoved', start: action.index } } : state;

    case 'escape':
      return { ...closed, highlight: ON_TEXT };

    case 'enter':
    case 'blur':
    case 'outside':
    case 'close':
      return closed;
  }
}

/** The list, where the query is a part of the text: it is open while there is one. */
export function reducePlace(state: State, place: QueryPlace | undefined): State {
  if (place === state.place) return state;
  const query = place?.query;
  const highlight = query === state.place?.query ? state.highlight : UNMOVED;
  return { ...state, place, isOpen: Boolean(query), query: query?.text ?? '', highlight };
}

/** The text, and what waits for an answer. */
export function reduceNote(state: State, note: Note): State {
  const { text, intents } = state;
  const editing = state.textBeforeEdit ?? text;
  // Another text cancels what waits on the text. A submission that waits only for pending values stands.
  const standing = isAwaitingAnswer(state) ? NO_INTENTS : intents;

  switch (note.type) {
    case 'typed':
      return {
        ...state,
        text: note.text,
        textBeforeEdit: editing,
        isAutofilled: false,
        recalled: null,
        intents: standing,
      };

    case 'autofilled':
      return { ...state, isAutofilled: true };

    // We wrote it: a preview, a completion, or a choice that is about to be settled.
    case 'written':
      return { ...state, text: note.text, written: note.text, textBeforeEdit: editing };

    // A controlling parent has handed an edit back, perhaps rewritten.
    case 'echoed':
      return { ...state, text: note.text };

    // The app's own text is trusted, and replaces whatever the user had begun.
    case 'overwritten':
      return { ...state, text: note.text, textBeforeEdit: null, recalled: null, intents: standing };

    // The edit goes on, but undoing it would now bring back this text.
    case 'rebased':
      return state.textBeforeEdit === null ? state : { ...state, textBeforeEdit: note.text };

    case 'recalled':
      return { ...state, recalled: note.recent, query: text, isListingAll: false, highlight: ON_TEXT };

    case 'settled':
      return { ...state, textBeforeEdit: null, recalled: null };

    // A key pressed again in impatience counts once.
    case 'waiting': {
      const { intent } = note;
      if (intents.some(({ type }) => type === intent.type)) return state;
      return {
        ...state,
        intents: [...intents, intent],
        isListingAll: state.isListingAll && !isEdited(state),
      };
    }

    case 'carriedOut':
      return { ...state, intents: intents.slice(1) };

    // A late Enter submits once its choice has been rendered, and before anything that came after it.
    case 'submitting':
      return {
        ...state,
        intents: [{ type: 'submit', by: 'enter' }, ...intents.filter(({ type }) => type !== 'submit')],
      };

    // The user is back, so the text is theirs to go on with.
    case 'returned':
      return intents.some(({ type }) => type === 'leave')
        ? { ...state, intents: intents.filter(({ type }) => type !== 'leave') }
        : state;

    case 'cancelled':
      return intents.length > 0 ? { ...state, intents: NO_INTENTS } : state;

    case 'pinned':
      return { ...state, highlight: note.highlight };
  }
}

/** The index some steps on. One step past either end is the text, unless more rows are to come. */
function move(view: View, direction: 1 | -1, steps: number): number {
  const { rows, state, hasMore, isExtending } = view;
  let index = indexOfHighlight(view);
  const gap = index === NONE && state.highlight.kind === 'unmoved' ? state.highlight.start : 0;
  if (gap > 0) return direction > 0 ? nearest(rows, gap) : step(rows, Math.min(gap, rows.length), -1);

  const stopsAtEnd = steps > 1 || (direction > 0 && (hasMore || isExtending));
  for (let taken = 0; taken < steps; taken++) {
    const next = step(rows, index, direction);
    if (next === NONE && stopsAtEnd) break;
    index = next;
  }
  return index;
}
