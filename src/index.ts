'use client';

export { useSuggestibleInput } from './combobox/index.js';
export {
  SuggestibleInput,
  SuggestibleInput as default,
  SuggestibleLocale,
  SuggestibleSelect,
  SuggestibleTags,
  SuggestibleTextarea,
} from './components/index.js';
export { MatchedText } from './popup/index.js';

export type {
  ChangeReason,
  ChooseDetails,
  Messages,
  PageMessages,
  SuggestibleState,
  UseSuggestibleInputOptions,
  UseSuggestibleInputResult,
} from './combobox/index.js';
export type {
  RenderTextareaProps,
  SuggestibleInputProps,
  SuggestibleLocaleProps,
  SuggestibleSelectProps,
  SuggestibleTagsProps,
  SuggestibleTextareaProps,
  Tag,
  Trigger,
} from './components/index.js';
export type { Locale } from './locales/index.js';
export type { ClassNames, MatchedTextProps, RenderInputProps, RenderSuggestionState } from './popup/index.js';
export type { KeywordMatch, MatchRange } from './rank/index.js';
export type {
  NamedSuggestion,
  Page,
  PagedSource,
  Row,
  SearchStatus,
  Source,
  StreamSource,
  Suggestion,
} from './rows/index.js';
export type { LoadValues, OnCreate, PieceMessages, SelectMessages, TagMessages } from './selection/index.js';
