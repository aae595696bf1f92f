import { useInsertionEffect, useMemo, useRef, useState } from 'react';
import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';
import { NO_ENTRIES, NO_RESULTS, takeNamed, type Results } from '../entries.js';
import type { RowOptions } from '../options.js';
import type { Entry, Source } from '../types.js';

interface Request {
  query: string;
  limit: number;
}

interface Answer {
  /** The request that it ends. */
  request: Request | null;
  /** Which opening of the list it came in. Rows are not carried from one to the next. */
  visit: object | null;
  query: string;
  entries: readonly Entry[];
  hasFailed?: boolean;
}

const NO_ANSWER: Answer = { request: null, visit: null, query: '', entries: NO_ENTRIES };

/** Asks a source. A request lives as long as its effect, so whatever replaces or ends it aborts it. */
export function useSource(query: string | null, limit: number, options: RowOptions) {
  const latest = useRef(options);
  useInsertionEffect(() => void (latest.current = options));

  const [answer, setAnswer] = useState(NO_ANSWER);
  const [isAsync, setIsAsync] = useState(false);
  const [retries, setRetries] = useState(0);
  const isAsking = query !== null;
  const visit = useMemo(() => (isAsking ? {} : null), [isAsking]);
  const request = useMemo(() => (query === null ? null : { query, limit, retries }), [query, limit, retries]);
  const isPending = request !== null && answer.request !== request;
  const waits = useRef(false);

  useClientLayoutEffect(() => {
    if (!isPending) return;
    const { query, limit } = request;
    const aborter = new AbortController();
    const { signal } = aborter;
    let isOver = false;

    function finish(entries: readonly Entry[], hasFailed?: boolean) {
      isOver = true;
      setAnswer({ request, visit, query, entries, hasFailed });
    }
    function fail(error: unknown) {
      if (signal.aborted) return;
      finish(NO_ENTRIES, true);
      latest.current.onSourceError?.(error, query);
    }
    function receive(entries: unknown) {
      if (!Array.isArray(entries)) fail(new TypeError('A source must return an array, or a promise of one.'));
      else if (!signal.aborted) finish(entries);
    }
    function ask() {
      try {
        const result = (latest.current.suggestions as Source<Entry>)(query, { signal, limit });
        if (!isPromise(result)) return receive(result);
        setIsAsync((waits.current = true));
        result.then(receive, fail);
      } catch (error) {
        fail(error);
      }
    }

    const delay = waits.current ? (latest.current.debounce ?? 150) : 0;
    const timer = delay > 0 ? setTimeout(ask, delay) : void ask();
    return () => {
      clearTimeout(timer);
      if (!isOver) aborter.abort();
    };
  }, [isPending, request, visit]);

  const { getName } = options;
  const results = useMemo((): Results => {
    if (!request) return NO_RESULTS;
    const shown = answer.visit === visit ? answer : NO_ANSWER;
    return {
      status: isPending ? 'loading' : shown.hasFailed ? 'failed' : 'ready',
      query: shown.query,
      found: takeNamed(shown.entries, request.limit, { getName }),
    };
  }, [answer, request, visit, isPending, getName]);

  return {
    results,
    /** The last answer, which outlasts the list. */
    entries: answer.entries,
    isAsync,
    retry: () => setRetries((count) => count + 1),
    /** Gives up the request under way, and keeps the rows on show. */
    stop: () => void (isPending && setAnswer({ ...answer, request })),
  };
}

const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
