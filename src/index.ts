'use client';

export { useSuggestibleInput } from './combobox/index.js';
export {
  MatchedText,
  SuggestibleInput,
  SuggestibleInput as default,
  SuggestibleTags,
} from './components/index.js';

export type {
  ChangeReason,
  ChooseDetails,
  Messages,
  SuggestibleState,
  UseSuggestibleInputOptions,
  UseSuggestibleInputResult,
} from './combobox/index.js';
export type {
  ClassNames,
  MatchedTextProps,
  RenderInputProps,
  RenderSuggestionState,
  SuggestibleInputProps,
  SuggestibleTagsProps,
  Tag,
  TagMessages,
} from './components/index.js';
export type { MatchRange } from './rank/index.js';
export type { NamedSuggestion, Row, SearchStatus, Source, Suggestion } from './rows/index.js';
