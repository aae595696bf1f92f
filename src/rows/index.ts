export { bySection } from './buildRows.js';
export { isSameName, nameOfEntry, toSuggestion } from './entries.js';
export { isRowCount, useRows } from './useRows.js';

export type { RowOptions } from './options.js';
export type {
  Entry,
  NamedEntry,
  NamedSuggestion,
  Row,
  SearchStatus,
  Source,
  Suggestion,
  Untyped,
} from './types.js';
export type { Listing, RowFilter } from './useRows.js';
