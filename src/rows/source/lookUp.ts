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
  findByName: FindByName;
  /** The texts that the source was asked for and failed to answer. */
  failed: ReadonlySet<string>;
}

interface LookupRequest {
  /** The texts to ask for. It is called again once they are answered, until it names no new one. */
  getTexts: (findByName: FindByName, isAnswered: (text: string) => boolean) => string[];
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
  function findAmongAnswers(): FindByName {
    const findInAll = createFinder([...answers.values()].flat(), options);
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
    const findByName = findAmongAnswers();
    const isAnswered = (text: string) =>
      answers.has(text) || text.length > MAX_QUERY_LENGTH || !isWorthSearching(text);
    queue = [...new Set(getTexts(findByName, isAnswered))].filter((text) => !isAnswered(text));
    isDone = queue.length === 0;
    if (isDone) onDone({ findByName, failed });
  }

  advance();
  return () => void (isDone || aborter.abort());
}
