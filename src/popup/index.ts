export { isLaidOut } from './isLaidOut.js';
export { useLayer } from './layer/useLayer.js';
export { ignoreSecondClick } from './list/ignoreSecondClick.js';
export { MatchedText } from './list/MatchedText.js';
export { matchPageScheme } from './look/scheme.js';
export { BOX_PROPERTIES, undoRules, whileHidden } from './look/undoRules.js';
export { Popup } from './Popup.js';
export { isReadByOrca } from './status/isReadByOrca.js';
export { ListStatus } from './status/ListStatus.js';
export { Status } from './status/Status.js';
export { wordsOf } from './status/wordsOf.js';
export { WindowedList } from './window/WindowedList.js';

export type { ListProps } from './list/List.js';
export type { MatchedTextProps } from './list/MatchedText.js';
export type {
  BareProps,
  ClassNames,
  EndProps,
  Markup,
  MarkupProps,
  NativeProps,
  RenderInputProps,
  RenderSuggestionState,
  TrackSpot,
} from './markup.js';
