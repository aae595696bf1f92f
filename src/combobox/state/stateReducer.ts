import { atPlace, indexOfHighlight, NONE } from './highlight.js';
import type { State, View } from './state.js';
import type { ChangeReason, SuggestibleState } from './types.js';

/** Gives the app's `stateReducer` the last word on a change from `view.state` to `next`. */
export function askStateReducer(type: ChangeReason, next: State, view: View): State {
  const { state, options } = view;
  if (!options.stateReducer) return next;

  const before = toPublic(state, indexOfHighlight(view));
  const isUnmoved = next.highlight === state.highlight && next.query === state.query;
  const changes =
    next === state ? before : toPublic(next, isUnmoved ? before.highlightedIndex : nameIndex(next, view));
  const wanted = options.stateReducer(before, { type, changes }) ?? changes;
  if (wanted === before) return state;

  const { isOpen, query, isListingAll, highlightedIndex } = wanted;
  const highlight =
    highlightedIndex === changes.highlightedIndex ? next.highlight : atPlace(highlightedIndex);
  return { ...next, isOpen, query, isListingAll, highlight };
}

function toPublic({ isOpen, query, isListingAll }: State, highlightedIndex: number): SuggestibleState {
  return { isOpen, query, isListingAll, highlightedIndex };
}

/** A highlight as an index into rows that may be yet to come. */
function nameIndex({ highlight }: State, { options }: View): number {
  if (highlight.kind === 'unmoved') return options.highlightFirst ? highlight.start : NONE;
  return highlight.kind === 'row' ? highlight.row.index : highlight.index;
}
