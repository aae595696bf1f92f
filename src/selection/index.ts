export { HiddenEntries } from './form/HiddenEntries.js';
export { HiddenSelect, release } from './form/HiddenSelect.js';
export { fireChange, hold } from './form/selectElement.js';
export { keepFromForm, useFormOf } from './form/useFormOf.js';
export { createMatcher, findSharedValue, fromDraft, valueOf } from './held.js';
export { SELECT_MESSAGES, TAG_MESSAGES } from './messages.js';
export { useSearch } from './search/useSearch.js';
export { useShownName } from './search/useShownName.js';
export { usePieces } from './text/usePieces.js';
export { useTagRows } from './text/useTagRows.js';
export { describeRefusals, useNews } from './useNews.js';
export { useRecords } from './useRecords.js';
export { useTags } from './useTags.js';

export type { Unheard } from './form/HiddenEntries.js';
export type { Held } from './held.js';
export type { PieceMessages, SelectMessages, TagMessages } from './messages.js';
export type { Refusal, Rules, Verdict } from './text/judge.js';
