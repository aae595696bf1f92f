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
    if (!option || store.getLastReason() === 'pointer') return;
    // A highlight that a later page has brought must not pull the list from where the user has scrolled it.
    const { state, options } = store.getView();
    const isDerived = state.highlight.kind === 'unmoved' && options.highlightedIndex === undefined;
    if (isDerived && scrollersAround(option, input).some(({ scrollTop }) => scrollTop > 0)) return;
    reveal(option, input);
  }, [store, listId, query, highlightedIndex]);
}
