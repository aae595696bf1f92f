import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';
import type { Store } from '../state/createStore.js';
import { optionId } from './optionId.js';
import { findNear, reveal, scrollersAround } from './scroll.js';

/** Starts each new query at the top of the list, and keeps the row that the keys reach in view. */
export function useListScroll(store: Store, listId: string, query: string, highlightedIndex: number): void {
  useClientLayoutEffect(() => {
    const { input } = store;
    if (input) for (const scroller of scrollersAround(findNear(input, listId), input)) scroller.scrollTop = 0;
  }, [store, listId, query]);

  useClientLayoutEffect(() => {
    const { input } = store;
    const row = store.getView().rows[highlightedIndex];
    const option = input && row && findNear(input, optionId(listId, row));
    // A row under the pointer is in view, and scrolling would slide another beneath it.
    if (option && store.getLastReason() !== 'pointer') reveal(option, input);
  }, [store, listId, query, highlightedIndex]);
}
