export { SuggestibleInput } from './input/SuggestibleInput.js';
export { MatchedText } from './parts/MatchedText.js';
export { SuggestibleSelect } from './select/SuggestibleSelect.js';
export { SuggestibleTags } from './tags/SuggestibleTags.js';

export type { SuggestibleInputProps } from './input/props.js';
export type { MatchedTextProps } from './parts/MatchedText.js';
export type { ClassNames, RenderInputProps, RenderSuggestionState } from './props.js';
export type { SuggestibleSelectProps } from './select/props.js';
export type { TagMessages } from './tags/messages.js';
export type { SuggestibleTagsProps, Tag } from './tags/props.js';
