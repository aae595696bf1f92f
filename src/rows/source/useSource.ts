import { useInsertionEffect, useMemo, useRef, useState } from 'react';
import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';
import { NO_ENTRIES, NO_RESULTS, takeNamed, type Results } from '../entries.js';
import type { Search } from '../listing.js';
import type { RowOptions } from '../options.js';
import { toComparable } from './toComparable.js';
import { startRequest, type Answer, type Pace, type RunningRequest } from './startRequest.js';

/** The latest answer, and what it answers. */
interface Received extends Answer {
  query: string;
  limit: number;
  key: unknown;
  /** Which request it belongs to. */
  request: object;
  /** Which opening of the list it came in. Rows are not carried from one to the next. */
  visit: object | null;
}

/** Asks a source. A request lives as long as its effect, so whatever replaces or ends it aborts it. */
export function useSource(
  query: string | null,
  wanted: number,
  mostFound: number,
  { isUrgent, kind }: Search,
  options: RowOptions,
) {
  const latest = useRef(options);
  useInsertionEffect(() => void (latest.current = options));
  // eslint-disable-next-line react-hooks/exhaustive-deps -- Each kind is a source of its own.
  const pace = useMemo((): Pace => ({ debounces: 'nothing' }), [kind]);
  const running = useRef<RunningRequest>(undefined);

  const [last, setLast] = useState<Received>();
  const [isAsync, setIsAsync] = useState(false);
  const [retries, setRetries] = useState(0);
  const key = toComparable(options.sourceKey);
  const received = last && Object.is(last.key, key) ? last : undefined;

  const isAsking = query !== null;
  const visit = useMemo(() => (isAsking ? { key, pace } : null), [isAsking, key, pace]);
  const shown = received?.visit === visit ? received : undefined;
  // Asking again for a longer answer would throw away the pages or batches so far.
  const limit = shown?.query === query && shown.kind !== 'whole' && !shown.isCut ? shown.limit : wanted;
  const request = useMemo(
    () => (query === null ? null : { query, limit, key, visit, retries, pace }),
    [query, limit, key, visit, retries, pace],
  );

  useClientLayoutEffect(() => {
    if (!request) return;
    running.current = startRequest({
      ...request,
      getOptions: () => latest.current,
      onWait: () => setIsAsync(true),
      onAnswer: (answer) => setLast({ ...answer, ...request, request }),
    });
    return () => {
      running.current?.abort();
      running.current = undefined;
    };
  }, [request]);

  useClientLayoutEffect(() => void (isUrgent && running.current?.hurry()), [isUrgent, request]);

  const current = received?.request === request ? received : undefined;
  const status = current?.status ?? 'loading';
  const { getName } = options;
  const shownBatches = shown?.batches;
  const cap = shown?.kind === 'paged' ? Infinity : mostFound;
  const found = useMemo(() => takeNamed(shownBatches ?? [], cap, { getName }), [shownBatches, cap, getName]);
  const results: Results = request ? { status, query: shown?.query ?? null, found } : NO_RESULTS;
  const batches = received?.batches;
  const isExtending = Boolean(current && status !== 'ready' && found.length > 0);

  return {
    results,
    /** Those of the last answer, which outlasts the list. */
    entries: useMemo(() => batches?.flat() ?? NO_ENTRIES, [batches]),
    /** The last answer, unless it is about to be replaced. */
    answer: request ? current : received,
    isAsync,
    isPaged: shown?.kind === 'paged',
    hasMore: Boolean(current?.hasMore),
    isExtending,
    loadMore: () => running.current?.loadMore(),
    retry: () => (isExtending ? running.current?.resume() : setRetries((count) => count + 1)),
    /** Gives up a request that has brought nothing yet, and keeps the rows on show. */
    stop() {
      if (!request || current || !shown) return;
      running.current?.abort();
      setLast({ ...shown, request, status: 'ready', hasMore: false });
    },
  };
}
