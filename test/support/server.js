import { act } from '@testing-library/react';

/** A source whose requests stay open until the test answers them. */
export function createServer() {
  const requests = [];
  const source = (query, { signal, limit, cursor }) =>
    new Promise((resolve, reject) => {
      const end = (settle, outcome) => ((request.isOver = true), act(async () => settle(outcome)));
      const request = {
        query,
        signal,
        limit,
        cursor,
        answer: (entries) => end(resolve, entries),
        fail: () => end(reject, new Error('down')),
      };
      requests.push(request);
    });
  return {
    source,
    requests,
    last: () => requests.at(-1),
    queries: () => requests.map(({ query }) => query),
    underWay: () => requests.filter(({ isOver, signal }) => !isOver && !signal.aborted),
  };
}

/** A source whose streams yield, fail and end when the test says so. */
export function createStreams() {
  const streams = [];
  function source(query, { signal }) {
    const steps = [];
    let wake;
    const send = (step) => act(async () => void (steps.push(step), wake?.()));
    const stream = {
      query,
      signal,
      yield: (value) => send(() => ({ value })),
      end: () => send(() => ((stream.isOver = true), { done: true })),
      fail: () => send(() => ((stream.isOver = true), Promise.reject(new Error('down')))),
    };
    streams.push(stream);
    const iterator = {
      async next() {
        if (steps.length === 0) await new Promise((resolve) => (wake = resolve));
        return steps.shift()();
      },
      return: async () => ((stream.isOver = stream.wasEnded = true), { done: true }),
    };
    return { [Symbol.asyncIterator]: () => iterator };
  }
  return { source, streams, last: () => streams.at(-1) };
}
