export { keepFromLabel } from './aria/createPropGetters.js';
export { mergeProps } from './aria/mergeProps.js';
export { MESSAGES } from './aria/messages.js';
export { reveal } from './aria/scroll.js';
export { belongsToInputMethod, hasFocus, isLocked } from './input/inspect.js';
export { listen, listenWhileFocused } from './input/listen.js';
export { LocaleContext, useMessages } from './locale.js';
export { isChosenRow, isWorthSearching } from './state/state.js';
export { useCombobox } from './useCombobox.js';
export { useDevWarnings } from './useDevWarnings.js';
export { useGuarded } from './useGuarded.js';
export { useSuggestibleInput } from './useSuggestibleInput.js';

export type { UseSuggestibleInputResult } from './api.js';
export type { Messages, PageMessages } from './aria/messages.js';
export type { BehaviourOptions, Options, TextOptions, UseSuggestibleInputOptions } from './options.js';
export type {
  Edit,
  Ending,
  Query,
  QueryMove,
  QueryPlace,
  QueryRange,
  Seams,
  Selection,
  TextRange,
} from './seams.js';
export type { View } from './state/state.js';
export type { ChangeReason, ChooseDetails, SuggestibleState } from './state/types.js';
export type { Combobox } from './useCombobox.js';
