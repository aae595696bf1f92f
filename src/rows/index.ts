export { draftSuggestions } from './draft.js';
export { nameOfEntry, NO_ENTRIES, toSuggestion } from './entries.js';
export { findRecord, isCertainlySame, isCopy, isSameRecord, valueOfEntry } from './identity.js';
export { closestTo, findByValue, foldName, toOneLine, withoutCase } from './names.js';
export { toSections } from './placeRows.js';
export { forgetSearch, recall, remember } from './recents.js';
export { toComparable } from './source/toComparable.js';
export { lookUp } from './source/lookUp.js';
export { isRowCount, useRows } from './useRows.js';

export type { Draft } from './draft.js';
export type { ActionRows, Listing, RowFilter } from './listing.js';
export type { FindByName } from './names.js';
export type { RowOptions } from './options.js';
export type { Lookup } from './source/lookUp.js';
export type {
  Chosen,
  Entry,
  ListedRow,
  NamedEntry,
  NamedSuggestion,
  Page,
  PagedSource,
  PassedOn,
  Row,
  RowAction,
  SearchStatus,
  Source,
  StreamSource,
  Suggestion,
  Untyped,
} from './types.js';
