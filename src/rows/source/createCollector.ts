import { valueOfEntry } from '../identity.js';
import type { RowOptions } from '../options.js';
import type { Entry } from '../types.js';
import { isOpaque, toComparable } from './toComparable.js';

/** A server that sends nothing new for this many pages in a row is taken to have no more. */
const MAX_EMPTY_PAGES = 5;

/** The same for a stream's batches, which cost no request each. */
const MAX_EMPTY_BATCHES = 1000;

/** Gathers the pages or batches of one answer, without what comes twice, and tells when to stop asking. */
export function createCollector(getOptions: () => RowOptions) {
  const seen = new Set<unknown>();
  const cursors = new Set<unknown>();
  let batches: (readonly Entry[])[] = [];
  let count = 0;
  let emptyInARow = 0;

  const identify = (entry: Entry) => valueOfEntry(entry, getOptions()) ?? entry;

  function add(entries: readonly Entry[]) {
    // The batch before is noted only now, so that a source with one answer costs nothing here.
    if (emptyInARow === 0) batches.at(-1)?.forEach((entry) => seen.add(identify(entry)));
    const fresh = seen.size > 0 ? entries.filter((entry) => !seen.has(identify(entry))) : entries;
    emptyInARow = fresh.length > 0 ? 0 : emptyInARow + 1;
    if (fresh.length > 0) batches = [...batches, fresh];
    count += fresh.length;
    return fresh.length > 0;
  }

  /** Whether a page's `next` leads anywhere new. */
  function leadsOn(next: unknown) {
    const cursor = toComparable(next);
    const isNew = next != null && (isOpaque(next) || !cursors.has(cursor));
    cursors.add(cursor);
    return isNew && emptyInARow < MAX_EMPTY_PAGES;
  }

  /** Whether a stream is worth searching further for a name: it brings something, and is not endless. */
  const wantsBatch = (limit: number) =>
    emptyInARow < MAX_EMPTY_BATCHES && (count <= limit || batches.length < MAX_EMPTY_BATCHES);

  return { add, leadsOn, wantsBatch, getCount: () => count, getBatches: () => batches };
}
