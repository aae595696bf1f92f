// Symbols and punctuation are not in the keys, so these read names and keywords as they are written.
import { MAX_NAME_LENGTH } from '../limits.js';
import { nameAt } from '../sieve/listIndex.js';
import { findLiteral } from './findLiteral.js';
import { loosely, type Query } from './parseQuery.js';
import type { Entry, Kind } from './types.js';

/** Whether an entry has all the marked parts of the query, such as c++ and .pdf. */
export function holdsMarked({ marked }: Query, { index, id }: Entry): boolean {
  const written = loosely(`${nameAt(index, id).slice(0, MAX_NAME_LENGTH)} ${index.keywords[id] ?? ''}`);
  return marked.every((part) => written.includes(part));
}

/** For a query with no letter or digit. */
export const asWritten = (query: Query): Kind => ({
  tests: [],
  find(entry) {
    const spans = findLiteral(nameAt(entry.index, entry.id), query.typed);
    const isInKeywords =
      !spans && query.marked.length > 0 && entry.index.keywords[entry.id] && holdsMarked(query, entry);
    if (spans || isInKeywords)
      return { grade: spans ? 0 : 1, cost: 0, isWhole: false, spans: spans ?? [], isAsWritten: true };
  },
});
