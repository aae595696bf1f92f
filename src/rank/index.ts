// What the other layers may use. Apps get only what is in public.ts.
export * from './public.js';
export type { LayerSearchOptions } from './createRanker.js';
export { checkListLength, MAX_QUERY_LENGTH } from './limits.js';
export { matchKeywords } from './matchKeywords.js';
export { matchRanges } from './matchRanges.js';
export { respellingsOf } from './respell/respellingsOf.js';
export { searchEarly } from './searchEarly.js';
export { findFolded } from './text/findFolded.js';
export { fold } from './text/fold.js';
export { nameOf } from './text/nameOf.js';
export type { Respell } from './types.js';
