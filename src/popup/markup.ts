import type { InputHTMLAttributes, ReactNode, Ref, RefCallback, RefObject } from 'react';
import type { KeywordMatch, MatchRange } from '../rank/index.js';
import type { Entry, RowOptions, Suggestion } from '../rows/index.js';

/** Extra classes, by part. The input takes `className`. */
export interface ClassNames {
  root?: string;
  clear?: string;
  toggle?: string;
  popup?: string;
  list?: string;
  option?: string;
  /** Added to the highlighted option. */
  highlighted?: string;
  section?: string;
  sectionTitle?: string;
  overlay?: string;
}

/** What `renderSuggestion` is told about a row. */
export interface RenderSuggestionState {
  /** The query that the row answers. */
  query: string;
  /** The parts of its name that match: pass them to `MatchedText`. */
  ranges: MatchRange[];
  /** Its keywords that match, each with its own ranges. */
  readonly keywords: KeywordMatch[];
  highlighted: boolean;
  /** Whether it is one of a select's values. */
  chosen: boolean;
}

/** What `renderInput` must spread on an `<input>`, `ref` included. */
export type RenderInputProps = InputHTMLAttributes<HTMLInputElement> & { ref: RefCallback<HTMLInputElement> };

/** The look and content that both components share. */
export interface MarkupProps<Item> {
  /** Shows a button that empties the input. Default: `true`. */
  clearable?: boolean;
  /** `'block'` takes the click outside the list, and `'dim'` also darkens the page. Default: `'transparent'`. */
  overlay?: 'transparent' | 'block' | 'dim';
  /** The side to open on when there is room. Default: `'bottom-start'`. */
  placement?: `${'top' | 'bottom'}${'' | '-start' | '-end'}`;
  /** Extra classes, by part. Default: none. */
  classNames?: ClassNames;
  /** Shows the keywords that matched after a row's name. Default: `false`. */
  showKeywords?: boolean;
  /** A row's content. Default: its name, with the matches marked. */
  renderSuggestion?: (suggestion: Suggestion<Item>, state: RenderSuggestionState) => ReactNode;
  /** A section's title. Default: what `getSection` returned. */
  renderSectionTitle?: (section: string) => ReactNode;
  /** Your own input, given the props to spread on it. Default: `<input>`. */
  renderInput?: (props: RenderInputProps) => ReactNode;
  /** Shown above the rows. Default: nothing. */
  header?: ReactNode;
  /** Shown below the rows. Default: nothing. */
  footer?: ReactNode;
  /** Shown when nothing matches. Default: no list, or `messages.noResults` for a source that returns promises. */
  empty?: ReactNode;
}

/** For the components whose field is a lone `<input>`. */
export interface BareProps {
  /** Renders the `<input>` alone, for the page to style, with a list that takes its look. Default: `false`. */
  bare?: boolean;
  /** With `bare`, the element that the list lines up with, such as your own box around the input. Default: the input. */
  anchor?: RefObject<HTMLElement | null>;
}

/** What a styled field holds beside its text. */
export interface EndProps<Content = ReactNode> {
  /** Content inside the border, before the text, such as an icon. Default: nothing. */
  start?: Content;
  /** Content inside the border, after the text, such as a key hint. Default: nothing. */
  end?: Content;
}

/** The props that go to the `<input>` as they are. */
export interface NativeProps extends Omit<
  InputHTMLAttributes<HTMLInputElement>,
  'value' | 'defaultValue' | 'onChange' | 'children'
> {
  /** The `<input>` element. */
  ref?: Ref<HTMLInputElement>;
}

/** The markup props as the inside sees them. */
export type Markup = MarkupProps<Entry> &
  BareProps &
  EndProps &
  Pick<RowOptions, 'getKeywords'> & { inline?: boolean; showToggle?: boolean; trackSpot?: TrackSpot };

/** A small place inside the input, such as a character, at which the popup hangs. */
export interface Spot {
  contextElement: Element;
  getBoundingClientRect: () => DOMRect;
  stop: () => void;
}

/** Starts to follow a spot. `onMove` is for when it moves within the input. */
export type TrackSpot = (popup: HTMLElement, onMove: () => void) => Spot;

export type Placement = NonNullable<Markup['placement']>;
