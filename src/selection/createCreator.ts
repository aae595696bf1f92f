import { isPromise } from '../isPromise.js';
import type { Entry } from '../rows/index.js';

/** Gives, or promises, the record for new text. Throwing refuses the text. */
export type OnCreate<Item = Entry> = (
  text: string,
  request: { signal: AbortSignal },
) => Item | PromiseLike<Item>;

/** The new record, or else the error's message, which may be empty. */
export type Outcome = { record: NonNullable<Entry> } | { reason: string };

function toReason(error: unknown): Outcome {
  const message = typeof error === 'string' ? error : (error as Partial<Error> | undefined)?.message;
  return { reason: typeof message === 'string' ? message : '' };
}

const toOutcome = (record: Entry): Outcome => (record == null || record === '' ? { reason: '' } : { record });

/** Calls `onCreate` once for each text. `onLateOutcome` hears of those that do not end on the spot. */
export function createCreator(onLateOutcome: () => void) {
  const calls = new Map<string, { aborter: AbortController; outcome?: Outcome }>();

  function start(text: string, onCreate: OnCreate) {
    if (calls.has(text)) return;
    const call: { aborter: AbortController; outcome?: Outcome } = { aborter: new AbortController() };
    calls.set(text, call);
    function finish(outcome: Outcome) {
      call.outcome = outcome;
      if (calls.get(text) === call) onLateOutcome();
    }
    try {
      const result = onCreate(text, { signal: call.aborter.signal });
      if (isPromise(result))
        result.then(
          (record) => finish(toOutcome(record as Entry)),
          (error) => finish(toReason(error)),
        );
      else call.outcome = toOutcome(result);
    } catch (error) {
      call.outcome = toReason(error);
    }
  }

  /** Forgets the other texts, and gives up those that are under way. */
  function keepOnly(isWanted: (text: string) => boolean) {
    for (const [text, { aborter, outcome }] of calls) {
      if (isWanted(text)) continue;
      calls.delete(text);
      if (!outcome) aborter.abort();
    }
  }

  return { start, keepOnly, outcomeOf: (text: string) => calls.get(text)?.outcome };
}
