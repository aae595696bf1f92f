import { isPromise } from '../../isPromise.js';
import type { RowOptions } from '../options.js';
import type { AnySource, Entry, Page } from '../types.js';

const DEFAULT_TIMEOUT = 15_000;

/** Browsers run a longer timer at once. */
const MAX_TIMEOUT = 2 ** 31 - 1;

/** Hears one call of a source. Nothing reaches it once the request's signal has aborted. */
export interface Listener {
  /** The source has not answered on the spot. */
  onWait?: () => void;
  /** An array or a page, which is all that the call brings. */
  onAnswer: (entries: readonly Entry[], page?: Page<Entry>) => void;
  /** A batch of a stream. The next is not read until what this returns is settled, nor at all if that is `false`. */
  onBatch: (entries: readonly Entry[]) => boolean | Promise<boolean>;
  onStreamEnd: () => void;
  onFail: (error: unknown) => void;
  /** The source is taking too long, and may yet answer. Without this, the call fails and is heard no more. */
  onTimeout?: (error: unknown) => void;
}

const isStream = (value: unknown): value is AsyncIterable<unknown> =>
  typeof (value as AsyncIterable<unknown> | null | undefined)?.[Symbol.asyncIterator] === 'function';
const isPage = (value: unknown): value is Page<Entry> => Array.isArray((value as Page<Entry> | null)?.items);

/** Calls a source of any kind. One that answers on the spot is heard before this returns. */
export function askSource(
  { suggestions, sourceTimeout = DEFAULT_TIMEOUT }: RowOptions,
  [query, request]: Parameters<AnySource<Entry>>,
  listener: Listener,
): void {
  const { signal } = request;
  let isGivenUp = false;
  const isHeard = () => !signal.aborted && !isGivenUp;
  const fail = (error: unknown) => void (isHeard() && listener.onFail(error));

  function timeOut() {
    const error = new DOMException(`The source gave no answer in ${sourceTimeout} ms.`, 'TimeoutError');
    isGivenUp = !listener.onTimeout;
    (listener.onTimeout ?? listener.onFail)(error);
  }

  /** Runs the clock until a promise is settled, or the request is aborted. */
  function time<Value>(promise: PromiseLike<Value>): PromiseLike<Value> {
    if (!(sourceTimeout > 0 && sourceTimeout <= MAX_TIMEOUT) || signal.aborted) return promise;
    const timer = setTimeout(timeOut, sourceTimeout);
    function stop() {
      clearTimeout(timer);
      signal.removeEventListener('abort', stop);
    }
    signal.addEventListener('abort', stop);
    promise.then(stop, stop);
    return promise;
  }

  function receive(result: unknown) {
    if (!isHeard()) return;
    if (Array.isArray(result)) listener.onAnswer(result);
    else if (isPage(result)) listener.onAnswer(result.items, result);
    else if (isStream(result)) readStream(result, { signal, isHeard, time }, listener).catch(fail);
    else
      throw new TypeError(
        'A source must return an array, { items, next }, a promise of either, or an async iterable.',
      );
  }

  try {
    const result = (suggestions as AnySource<Entry>)(query, request);
    if (isPromise(result) || isStream(result)) listener.onWait?.();
    if (!isPromise(result)) return receive(result);
    // A lazy thenable, such as a query builder, runs again for each call of its `then`.
    time(Promise.resolve(result)).then((answer) => {
      try {
        receive(answer);
      } catch (error) {
        fail(error);
      }
    }, fail);
  } catch (error) {
    fail(error);
  }
}

interface Call {
  signal: AbortSignal;
  isHeard: () => boolean;
  time: <Value>(promise: PromiseLike<Value>) => PromiseLike<Value>;
}

/** Unlike `for await`, this ends the iterator as soon as the signal aborts, and not at its next batch. */
async function readStream(
  stream: AsyncIterable<unknown>,
  { signal, isHeard, time }: Call,
  listener: Listener,
) {
  const iterator = stream[Symbol.asyncIterator]();
  let isOver = false;
  async function end() {
    if (isOver) return;
    isOver = true;
    try {
      await iterator.return?.();
    } catch {
      // Nobody is waiting for this stream any more.
    }
  }

  signal.addEventListener('abort', end);
  try {
    while (isHeard()) {
      const { done, value } = await time(Promise.resolve(iterator.next()));
      if (done) isOver = true;
      if (done || !isHeard()) break;
      if (!Array.isArray(value)) throw new TypeError('Each batch that a source yields must be an array.');
      if (!(await listener.onBatch(value))) break;
    }
  } finally {
    signal.removeEventListener('abort', end);
    void end();
  }
  if (isHeard()) listener.onStreamEnd();
}
