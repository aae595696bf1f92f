// What the other layers may use. Apps get only what is in public.ts.
export * from './public.js';
export { fold } from './fold.js';
export { checkListLength, MAX_QUERY_LENGTH } from './limits.js';
export { matchRanges } from './matchRanges.js';
export { nameOf } from './nameOf.js';
export { findFolded } from './text/findFolded.js';
