import type { RowOptions } from '../options.js';
import type { AnySource, Entry } from '../types.js';
import { askSource } from './askSource.js';
import { createCollector } from './createCollector.js';

const DEFAULT_DEBOUNCE = 150;

/** What a source has said to one query so far. */
export interface Answer {
  kind: 'whole' | 'paged' | 'streamed';
  /** Of the latest call, which may be for a further page. */
  status: 'loading' | 'ready' | 'failed';
  batches: readonly (readonly Entry[])[];
  hasMore: boolean;
}

/**
 * Which part of a source's work waits for a pause in the typing, as learnt from its last call. A stream that
 * starts with local rows shows those at once.
 */
export type Pace = { debounces: 'nothing' | 'the call' | 'the second batch' };

interface Request {
  query: string;
  limit: number;
  pace: Pace;
  getOptions: () => RowOptions;
  onWait: () => void;
  onAnswer: (answer: Answer) => void;
}

export type RunningRequest = ReturnType<typeof startRequest>;

/** Asks a source one query, through all its pages or batches. */
export function startRequest({ query, limit, pace, getOptions, onWait, onAnswer }: Request) {
  const collector = createCollector(getOptions);
  let answer: Answer = { kind: 'whole', status: 'loading', batches: [], hasMore: false };
  let aborter = new AbortController();
  let cursor: unknown;
  /** How many entries a stream has yielded. One that is retried starts again, and these are passed over. */
  let streamed = 0;
  let afterPause: (() => void) | undefined;
  let isHurried = false;

  const { debounce = DEFAULT_DEBOUNCE } = getOptions();
  const debounces = debounce > 0 ? pace.debounces : 'nothing';
  const pause = debounces === 'nothing' ? undefined : setTimeout(hurry, debounce);

  function hurry() {
    clearTimeout(pause);
    if (isHurried) return;
    isHurried = true;
    afterPause?.();
  }

  function report(changes: Partial<Answer>) {
    onAnswer((answer = { ...answer, ...changes, batches: collector.getBatches() }));
  }

  function ask() {
    aborter = new AbortController();
    const request = { signal: aborter.signal, limit, ...(cursor != null && { cursor }) };
    let read = 0;
    let isSameTask = true;

    askSource(getOptions().suggestions as AnySource<Entry>, [query, request], {
      onWait() {
        if (pace.debounces === 'nothing') pace.debounces = 'the call';
        setTimeout(() => (isSameTask = false));
        onWait();
      },
      onAnswer(entries, page) {
        if (pace.debounces !== 'nothing') pace.debounces = 'the call';
        const hasNews = collector.add(entries);
        const hasMore = collector.leadsOn((cursor = page?.next));
        if (hasMore && !hasNews) ask();
        else report({ kind: page || answer.kind === 'paged' ? 'paged' : 'whole', status: 'ready', hasMore });
      },
      onBatch(entries) {
        if (answer.kind !== 'streamed') pace.debounces = isSameTask ? 'the second batch' : 'the call';
        const hasNews = collector.add(entries.slice(Math.max(streamed - read, 0)));
        streamed = Math.max(streamed, (read += entries.length));
        if (hasNews || answer.kind !== 'streamed') report({ kind: 'streamed' });
        if (debounces !== 'the second batch' || isHurried) return collector.wantsBatch(limit);
        return new Promise((resolve) => (afterPause = () => resolve(true)));
      },
      onStreamEnd: () => report({ status: 'ready', hasMore: false }),
      onFail(error) {
        report({ status: 'failed' });
        getOptions().onSourceError?.(error, query);
      },
    });
  }

  function askOn() {
    report({ status: 'loading' });
    ask();
  }

  if (debounces === 'the call') afterPause = ask;
  else ask();

  return {
    /** Cuts the debounce short. */
    hurry,
    loadMore: () => void (answer.status === 'ready' && answer.hasMore && askOn()),
    /** Tries the page or the stream that failed again, and keeps the rows. */
    resume: () => void (answer.status === 'failed' && askOn()),
    abort() {
      clearTimeout(pause);
      afterPause = undefined;
      if (answer.status === 'loading') aborter.abort();
    },
  };
}
