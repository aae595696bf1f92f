import { createFinder } from '../names.js';
import type { RowOptions } from '../options.js';
import type { Entry } from '../types.js';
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
  /** Whether a stream was left unfinished, because it had filled the list. */
  isCut?: boolean;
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
  let isPauseOver = false;
  /** Whether a decision waits for the answer, and so for a name anywhere in a stream. */
  let isUrgent = false;
  /** Whether the latest call has yet to end. One that has timed out may still answer. */
  let isUnderWay = false;

  const { debounce = DEFAULT_DEBOUNCE } = getOptions();
  const debounces = debounce > 0 ? pace.debounces : 'nothing';
  const pause = debounces === 'nothing' ? undefined : setTimeout(endPause, debounce);

  function endPause() {
    clearTimeout(pause);
    if (isPauseOver) return;
    isPauseOver = true;
    afterPause?.();
  }

  function report(changes: Partial<Answer>) {
    onAnswer((answer = { ...answer, ...changes, batches: collector.getBatches() }));
  }

  function abortCall() {
    if (isUnderWay) aborter.abort();
  }

  function fail(error: unknown) {
    report({ status: 'failed' });
    getOptions().onSourceError?.(error, query);
  }

  function ask() {
    abortCall();
    aborter = new AbortController();
    isUnderWay = true;
    const request = { signal: aborter.signal, limit, ...(cursor != null && { cursor }) };
    let read = 0;
    let isSameTask = true;

    askSource(getOptions(), [query, request], {
      onWait() {
        if (pace.debounces === 'nothing') pace.debounces = 'the call';
        setTimeout(() => (isSameTask = false));
        onWait();
      },
      onAnswer(entries, page) {
        isUnderWay = false;
        if (pace.debounces !== 'nothing') pace.debounces = 'the call';
        const hasNews = collector.add(entries);
        const hasMore = collector.leadsOn((cursor = page?.next));
        if (hasMore && !hasNews) ask();
        else report({ kind: page || answer.kind === 'paged' ? 'paged' : 'whole', status: 'ready', hasMore });
      },
      onBatch(entries) {
        if (answer.kind !== 'streamed') pace.debounces = isSameTask ? 'the second batch' : 'the call';
        const hadRoom = collector.getCount() < limit;
        const hasNews = collector.add(entries.slice(Math.max(streamed - read, 0)));
        streamed = Math.max(streamed, (read += entries.length));
        const isCut = collector.getCount() >= limit && !isUrgent;
        const isWorthShowing = hasNews && (hadRoom || createFinder(entries, getOptions())(query).length > 0);
        if (isWorthShowing || isCut || answer.kind !== 'streamed' || answer.status !== 'loading')
          report({ kind: 'streamed', status: isCut ? 'ready' : 'loading', isCut });
        if (isCut) abortCall();
        if (isCut || debounces !== 'the second batch' || isPauseOver) return collector.wantsBatch(limit);
        return new Promise((resolve) => (afterPause = () => resolve(true)));
      },
      onStreamEnd() {
        isUnderWay = false;
        report({ status: 'ready', hasMore: false });
      },
      onFail(error) {
        isUnderWay = false;
        fail(error);
      },
      onTimeout: fail,
    });
  }

  function askOn() {
    report({ status: 'loading', isCut: false });
    ask();
  }

  if (debounces === 'the call') afterPause = ask;
  else ask();

  return {
    /** Cuts the debounce short, and reads a stream past the rows that fit. */
    hurry() {
      isUrgent = true;
      endPause();
      if (answer.isCut) askOn();
    },
    loadMore: () => void (answer.status === 'ready' && answer.hasMore && askOn()),
    /** Tries the page or the stream that failed again, and keeps the rows. */
    resume: () => void (answer.status === 'failed' && askOn()),
    abort() {
      clearTimeout(pause);
      afterPause = undefined;
      abortCall();
    },
  };
}
