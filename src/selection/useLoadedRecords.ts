import { useRef } from 'react';
import { isPromise } from '../isPromise.js';
import { toComparable, type Entry, type RowOptions } from '../rows/index.js';
import { useClientLayoutEffect } from '../useClientLayoutEffect.js';
import { useLastingEffect } from '../useLastingEffect.js';
import { useStableCallback } from '../useStableCallback.js';
import type { Records } from './useRecords.js';

/** Gives, or promises, the records of some ids. */
export type LoadValues<Item = Entry, Id = string | number> = (
  values: Id[],
  request: { signal: AbortSignal },
) => readonly Item[] | PromiseLike<readonly Item[]>;

interface Call {
  values: ReadonlySet<string>;
  sourceKey: unknown;
  aborter: AbortController;
  isOver?: boolean;
}

/** Asks for the records of the ids that no list has: for all at one go, and for each once while it is missing. */
export function useLoadedRecords(records: Records, options: RowOptions & { loadValues?: LoadValues }): void {
  const { loadValues, loading, onSourceError } = options;
  const calls = useRef<Call[]>([]);
  const learn = useStableCallback(records.learn);

  function keepOnly(isWanted: (call: Call) => boolean) {
    for (const call of calls.current) if (!isWanted(call) && !call.isOver) call.aborter.abort();
    calls.current = calls.current.filter(isWanted);
  }

  function ask(load: LoadValues, ids: (string | number)[], sourceKey: unknown) {
    const call: Call = { values: new Set(ids.map(String)), sourceKey, aborter: new AbortController() };
    const { signal } = call.aborter;
    calls.current.push(call);
    function fail(error: unknown) {
      call.isOver = true;
      if (!signal.aborted) onSourceError?.(error, '');
    }
    function receive(answer: unknown) {
      call.isOver = true;
      if (!Array.isArray(answer)) fail(new TypeError('`loadValues` must give an array of records.'));
      else if (!signal.aborted) learn(ids, answer);
    }
    try {
      const result = load(ids, { signal });
      if (isPromise(result)) result.then(receive, fail);
      else receive(result);
    } catch (error) {
      fail(error);
    }
  }

  useClientLayoutEffect(() => {
    if (!loadValues || loading) return;
    const sourceKey = toComparable(options.sourceKey);
    const missing = records.getLatest().filter(({ record }) => !record);
    keepOnly(
      (call) => Object.is(call.sourceKey, sourceKey) && missing.some(({ value }) => call.values.has(value)),
    );
    const unasked = missing.filter(({ value }) => !calls.current.some(({ values }) => values.has(value)));
    if (unasked.length > 0)
      ask(
        loadValues,
        unasked.map(({ entry }) => entry as string | number),
        sourceKey,
      );
  });

  useLastingEffect(() => () => keepOnly(() => false), []);
}
