import type { AnySource, Entry, Page } from '../types.js';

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
}

const has = (value: unknown, method: PropertyKey) =>
  typeof (value as Record<PropertyKey, unknown> | null | undefined)?.[method] === 'function';
const isPromise = (value: unknown): value is PromiseLike<unknown> => has(value, 'then');
const isStream = (value: unknown): value is AsyncIterable<unknown> => has(value, Symbol.asyncIterator);
const isPage = (value: unknown): value is Page<Entry> => Array.isArray((value as Page<Entry> | null)?.items);

/** Calls a source of any kind. One that answers on the spot is heard before this returns. */
export function askSource(
  source: AnySource<Entry>,
  [query, request]: Parameters<AnySource<Entry>>,
  listener: Listener,
): void {
  const { signal } = request;
  const fail = (error: unknown) => void (signal.aborted || listener.onFail(error));

  function receive(result: unknown) {
    if (signal.aborted) return;
    if (Array.isArray(result)) listener.onAnswer(result);
    else if (isPage(result)) listener.onAnswer(result.items, result);
    else if (isStream(result)) readStream(result, signal, listener).catch(fail);
    else
      throw new TypeError(
        'A source must return an array, { items, next }, a promise of either, or an async iterable.',
      );
  }

  try {
    const result = source(query, request);
    if (isPromise(result) || isStream(result)) listener.onWait?.();
    if (!isPromise(result)) return receive(result);
    result.then((answer) => {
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

/** Unlike `for await`, this ends the iterator as soon as the signal aborts, and not at its next batch. */
async function readStream(stream: AsyncIterable<unknown>, signal: AbortSignal, listener: Listener) {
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
    while (!signal.aborted) {
      const { done, value } = await iterator.next();
      if (done) isOver = true;
      if (done || signal.aborted) break;
      if (!Array.isArray(value)) throw new TypeError('Each batch that a source yields must be an array.');
      if (!(await listener.onBatch(value))) break;
    }
  } finally {
    signal.removeEventListener('abort', end);
    void end();
  }
  if (!signal.aborted) listener.onStreamEnd();
}
