import { useState, type SyntheticEvent } from 'react';
import { createClassicRanker, createRanker, type RankerFactory } from 'suggestible-input/rank';
import type { City } from '../data/cities';

/** How long the search for the latest key took, if there was one. Searches run in render, so it is no state. */
let latestEdit: { searchTime?: number } = {};

const timed =
  (create: RankerFactory<City>): RankerFactory<City> =>
  (items, options) => {
    const ranker = create(items, options);
    return {
      ...ranker,
      search(query, limits) {
        const start = performance.now();
        const matches = ranker.search(query, limits);
        // Strict mode searches twice, and the second run would flatter.
        latestEdit.searchTime ??= performance.now() - start;
        return matches;
      },
    };
  };

export const timedRankers = { default: timed(createRanker), classic: timed(createClassicRanker) };

const nextFrame = () => new Promise(requestAnimationFrame);
const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Times each edit inside an element: its search, and the whole way from the event to the painted rows. */
export function useKeyTimes() {
  const [times, setTimes] = useState<{ search: number; paint: number }>();

  async function onInput({ currentTarget, timeStamp }: SyntheticEvent) {
    // Each edit has its own record, so a choice that follows at once cannot wipe this key's time.
    const edit: typeof latestEdit = (latestEdit = {});
    do await nextFrame();
    while (currentTarget.querySelector('[data-loading]'));
    // A task queued from a frame's callback runs once that frame has been painted.
    await nextTask();
    const { searchTime } = edit;
    if (searchTime !== undefined) setTimes({ search: searchTime, paint: performance.now() - timeStamp });
  }

  return { times, onInput };
}
