import { useEffect } from 'react';
import { listen } from '../input/listen.js';
import type { Store } from '../state/createStore.js';
import type { View } from '../state/state.js';
import { findNear, scrollersAround } from './scroll.js';

/** Scrolling to within this many pixels of the end, about three rows, asks for the next page. */
const NEAR_END = 120;

/** Asks a paged source for more when the end of the list is scrolled near, or is in view with no scrolling. */
export function useNextPage(store: Store, listId: string, { hasMore, status, rows }: View): void {
  const canAsk = hasMore && status === 'ready';
  useEffect(() => {
    const { input } = store;
    const list = input && canAsk ? findNear(input, listId) : null;
    if (!input || !list) return;
    const askWithin = (pixels: number) => distanceToEnd(list, input) <= pixels && store.getView().loadMore();
    askWithin(1);
    return listen(list.getRootNode(), {
      scroll: ({ target }) => (target as Node).contains(list) && askWithin(NEAR_END),
    });
  }, [store, listId, canAsk, rows.length]);
}

function distanceToEnd(list: HTMLElement, input: Element): number {
  const scroller = scrollersAround(list, input).find(
    (element) => element.scrollHeight > element.clientHeight + 1,
  );
  if (scroller) return scroller.scrollHeight - scroller.scrollTop - scroller.clientHeight;
  // A list with no scrollbar of its own scrolls with the page. One with no height is not laid out at all.
  const { bottom, height } = list.getBoundingClientRect();
  return height > 0 ? bottom - (list.ownerDocument.defaultView?.innerHeight ?? 0) : Infinity;
}
