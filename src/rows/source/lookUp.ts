import { MAX_QUERY_LENGTH } from '../../rank/index.js';
import { createFinder, type FindByName } from '../names.js';
import type { RowOptions } from '../options.js';
import type { Entry } from '../types.js';
import { askSource } from './askSource.js';
import { createCollector } from './createCollector.js';

/** How many requests are under way at once, which leaves a browser some of its six for a host. */
const AT_ONCE = 4;

/** What is known about some texts. */
export interface Lookup {
  /** Every suggestion at hand. */
  entries: readonly Entry[];
  findByName: FindByName;
  /** Whether a text needs no asking for, or no more. */
  isAnswered: (text: string) => boolean;
  /** What a source answered for each text. An array has none. */
  answers?: ReadonlyMap<string, readonly Entry[]>;
  /** The texts that the source was asked for and failed to answer. */
  failed?: ReadonlySet<string>;
}

interface LookupRequest {
  /** The texts to ask for. It is called again once they are answered, until it names no new one. */
  getTexts: (lookup: Lookup) => string[];
  /** Whether a text is enough to ask for. */
  isWorthSearching: (text: string) => boolean;
  onDone: (lookup: Lookup) => void;
}

/** Asks a source for several names, in order and a few at a time. Returns how to give up. */
export function lookUp(
  { getTexts, isWorthSearching, onDone }: LookupRequest,
  limit: number,
  options: RowOptions,
): () => void {
  const aborter = new AbortController();
  const answers = new Map<string, readonly Entry[]>();
  const failed = new Set<string>();
  let queue: string[] = [];
  let underWay = 0;
  let isAdvancing = false;
  let isDone = false;

  /** A name is sought in its own answer first, whose order is the one that a list would have shown. */
  function findAmong(entries: readonly Entry[]): FindByName {
    const findInAll = createFinder(entries, options);
    return (text) => {
      const own = createFinder(answers.get(text) ?? [], options)(text);
      return own.length > 0 ? own : findInAll(text);
    };
  }

  function ask(text: string) {
    const collector = createCollector(() => options);
    const isFound = (entries: readonly Entry[]) => createFinder(entries, options)(text).length > 0;
    function finish() {
      answers.set(text, collector.getBatches().flat());
      underWay--;
      advance();
    }
    underWay++;
    askSource(options, [text, { signal: aborter.signal, limit }], {
      onAnswer(entries) {
        collector.add(entries);
        finish();
      },
      onBatch(entries) {
        collector.add(entries);
        return !isFound(entries) && collector.wantsBatch(limit);
      },
      onStreamEnd: finish,
      onFail(error) {
        failed.add(text);
        options.onSourceError?.(error, text);
        finish();
      },
    });
  }

  // A source that answers on the spot comes back here from inside the loop, which then simply goes on.
  function advance() {
    if (isAdvancing) return;
    isAdvancing = true;
    while (!isDone && underWay < AT_ONCE && (queue.length > 0 || underWay === 0)) {
      const text = queue.shift();
      if (text === undefined) startRound();
      else ask(text);
    }
    isAdvancing = false;
  }

  function startRound() {
    const entries = [...answers.values()].flat();
    const isAnswered = (text: string) =>
      answers.has(text) || text.length > MAX_QUERY_LENGTH || !isWorthSearching(text);
    const lookup = { entries, findByName: findAmong(entries), isAnswered, answers, failed };
    queue = [...new Set(getTexts(lookup))].filter((text) => !isAnswered(text));
    isDone = queue.length === 0;
    if (isDone) onDone(lookup);
  }

  advance();
  return () => void (isDone || aborter.abort());
}
