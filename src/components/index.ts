export { SuggestibleInput } from './input/SuggestibleInput.js';
export { SuggestibleSelect } from './select/SuggestibleSelect.js';
export { SuggestibleLocale } from './SuggestibleLocale.js';
export { SuggestibleTags } from './tags/SuggestibleTags.js';
export { SuggestibleTextarea } from './textarea/SuggestibleTextarea.js';

export type { SuggestibleInputProps } from './input/props.js';
export type { SuggestibleSelectProps } from './select/props.js';
export type { SuggestibleLocaleProps } from './SuggestibleLocale.js';
export type { SuggestibleTagsProps, Tag } from './tags/props.js';
export type { RenderTextareaProps, SuggestibleTextareaProps, Trigger } from './textarea/props.js';
