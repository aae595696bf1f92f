import { isWorthSearching, type Ending, type View } from '../../combobox/index.js';
import { lookUp, toComparable, type Lookup } from '../../rows/index.js';
import type { Cell } from './readCells.js';

/** Text that was ended at one go. */
export interface Batch {
  cells: readonly Cell[];
  /** The text as it was typed, with its separator. A paste has none. */
  typed?: string;
  findRow?: Ending['findRow'];
  /** Its names as far as they can be told with no suggestions, to show while it waits. */
  names: readonly string[];
  /** What settles it, if that was known when it was ended. */
  lookup?: Lookup;
}

interface Request {
  sourceKey: unknown;
  stop?: () => void;
  lookup?: Lookup;
}

/** The suggestions that the list has now. */
export const atHand = ({ entries, findByName }: View): Lookup => ({
  entries,
  findByName,
  isAnswered: () => true,
});

/** Keeps a source asked about each batch that waits, and gives up the others. */
export function createLookups(
  getView: () => View,
  getQuestions: (batch: Batch, lookup: Lookup) => string[],
  onAnswer: () => void,
) {
  const requests = new Map<Batch, Request>();

  function drop(batch: Batch) {
    requests.get(batch)?.stop?.();
    requests.delete(batch);
  }

  /** What is known about a batch, or nothing while that is awaited. The first call asks the source. */
  function find(batch: Batch): Lookup | undefined {
    const view = getView();
    const { options, limit } = view;
    if (batch.lookup || options.loading) return batch.lookup;
    if (typeof options.suggestions !== 'function') return atHand(view);
    const sourceKey = toComparable(options.sourceKey);
    const known = requests.get(batch);
    // Removing a tag may have made room for names that were not asked for.
    const isOutdated = known?.lookup && getQuestions(batch, known.lookup).length > 0;
    if (known && Object.is(known.sourceKey, sourceKey) && !isOutdated) return known.lookup;

    drop(batch);
    const request: Request = { sourceKey };
    requests.set(batch, request);
    request.stop = lookUp(
      {
        getTexts: (lookup) => getQuestions(batch, lookup),
        isWorthSearching: (text) => isWorthSearching(text, options),
        onDone(lookup) {
          request.lookup = lookup;
          if (request.stop) onAnswer();
        },
      },
      limit,
      options,
    );
    return request.lookup;
  }

  function keepOnly(batches: readonly Batch[]) {
    for (const batch of requests.keys()) if (!batches.includes(batch)) drop(batch);
  }

  return { find, keepOnly };
}
