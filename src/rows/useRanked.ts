import { useCallback, useEffect, useMemo, useReducer, useRef } from 'react';
import { checkListLength, type Respell } from '../rank/index.js';
import { NO_RESULTS, takeNamed, type Results } from './entries.js';
import { findIndex, searchIndex, searchUnindexed, type CachedRanker } from './findIndex.js';
import type { RowOptions } from './options.js';
import type { Entry } from './types.js';

/** Milliseconds of indexing in a task of its own: short enough for keys to get through. */
const SLICE = 12;

/** Milliseconds of indexing that a render may spend, which is all that most lists need. */
const RENDER_SLICE = 10;

/** Milliseconds before the first slice that nothing waits for, so that the focus is painted first. */
const FRAME = 20;

/** Searches an array. Its index is built in slices from the first focus, never on mount. */
export function useRanked(
  entries: readonly Entry[],
  query: string | null,
  limit: number,
  { ranker, getName, getKeywords, getWeight, typos }: RowOptions,
  respell: Respell,
) {
  const previous = useRef<CachedRanker>(undefined);
  const [attempt, searchAgain] = useReducer((count) => count + 1, 0);

  /** Works on the index for one slice, and returns it once it is complete. */
  const prepare = useMemo(() => {
    if (ranker === false || entries.length === 0) return undefined;
    let index: CachedRanker | undefined;
    return (slice: number) => {
      if (!ranker) checkListLength(entries);
      const options = { ranker, getName, getKeywords, getWeight, typos, respell };
      index ??= findIndex(entries, options, previous.current);
      previous.current = index;
      return index.ranker.prepare?.(slice) === false ? undefined : index;
    };
  }, [entries, ranker, getName, getKeywords, getWeight, typos, respell]);

  const results = useMemo((): Results => {
    if (query === null) return NO_RESULTS;
    try {
      if (!prepare || !query.trim()) {
        return { status: 'ready', query, found: takeNamed([entries], limit, { getName }) };
      }
      const options = { ranker: ranker || undefined, getName, getKeywords, getWeight, typos, respell };
      // Even starting an index reads the whole list, so a first key does without.
      const isIndexed = previous.current && prepare(0);
      const early = !isIndexed && searchUnindexed(entries, options, query, limit);
      if (early) return { status: 'ready', query, found: early };
      const index = prepare(RENDER_SLICE);
      if (!index) return { status: 'loading', query: null, found: [] };
      return { status: 'ready', query, found: searchIndex(index, entries, query, limit) };
    } catch (error) {
      return { status: 'failed', query, found: [], error };
    }
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `attempt` stands for the index's progress.
  }, [entries, query, limit, prepare, getName, attempt]);

  const warmUp = useCallback(
    (onDone?: () => void) => {
      function work() {
        try {
          if (!prepare?.(SLICE)) return void (timer = setTimeout(work));
        } catch {
          // The search meets the same error, and shows it.
        }
        onDone?.();
      }
      let timer = prepare && setTimeout(work, onDone ? 0 : FRAME);
      return () => clearTimeout(timer);
    },
    [prepare],
  );

  const isWaiting = results.status === 'loading';
  useEffect(() => (isWaiting ? warmUp(searchAgain) : undefined), [isWaiting, warmUp]);

  /** Searches at once, even if the whole index must be built first. */
  function searchNow(text: string) {
    const index = prepare?.(Infinity);
    return index ? searchIndex(index, entries, text, limit) : takeNamed([entries], limit, { getName });
  }

  return { results, warmUp, searchNow };
}
