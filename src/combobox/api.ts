import type {
  ButtonHTMLAttributes,
  HTMLAttributes,
  InputHTMLAttributes,
  LabelHTMLAttributes,
  Ref,
  RefCallback,
} from 'react';
import type { ListedRow, Row, SearchStatus } from '../rows/index.js';
import type { ChooseDetails } from './state/types.js';

/** Takes the caller's props for an element, and returns them merged with ours. */
type Getter<Props> = <Own extends object = object>(props?: Props & Own) => Props & Own;

type ElementProps = HTMLAttributes<HTMLElement>;
type InputProps = InputHTMLAttributes<HTMLInputElement>;

/** Each merges the caller's props with ours. Their handlers run first, and `preventDefault()` skips ours. */
export interface PropGetters<Listed> {
  getInputProps: <Own extends object = object>(
    props?: InputProps & { ref?: Ref<HTMLInputElement> } & Own,
  ) => InputProps & Omit<Own, 'ref'> & { ref: RefCallback<HTMLInputElement> };
  getLabelProps: Getter<LabelHTMLAttributes<HTMLLabelElement>>;
  /** For an optional wrapper around the list. Pressing inside it keeps the list open. */
  getPopupProps: Getter<ElementProps>;
  /** For the listbox. Render it whenever there are rows. */
  getListProps: Getter<ElementProps>;
  getOptionProps: <Own extends object = object>(
    row: Listed,
    props?: ElementProps & Own,
  ) => ElementProps & Own;
  getClearProps: Getter<ButtonHTMLAttributes<HTMLButtonElement>>;
  getToggleProps: Getter<ButtonHTMLAttributes<HTMLButtonElement>>;
}

/** The hook's actions. Each is the same function on every render. */
export interface PublicActions {
  /** Opens the list with no highlight. From an empty input it lists all. */
  open: () => void;
  close: () => void;
  /** Lists all, or closes an open list. */
  toggle: () => void;
  /** Highlights a row, or none for -1. */
  highlight: (index: number) => void;
  /** Chooses a row. Default: the highlighted one, by `'click'`. */
  choose: (index?: number, method?: ChooseDetails['method']) => void;
  /** Empties and focuses the input. */
  clear: () => void;
  /** Edits the input, with one change event, and without opening the list. */
  setText: (text: string) => void;
  /** Asks the source again. */
  retry: () => void;
  /** Asks a paged source for its next page. Scrolling and the keys do so by themselves. */
  loadMore: () => void;
}

/** What there is to render. */
export interface PublicState<Listed> {
  /** Whether there is something to show: rows, or a loading, failed or empty state. */
  isOpen: boolean;
  /** The input's text. */
  text: string;
  /** The query that `rows` answer. */
  query: string;
  /** The rows in order, each section's together. Empty while closed. */
  rows: readonly Listed[];
  /** -1 for none. */
  highlightedIndex: number;
  status: SearchStatus;
  /** Whether a paged source has a further page. */
  hasMore: boolean;
  /** What a polite live region should say now. */
  announcement: string;
}

/** What `useSuggestibleInput` returns. */
export interface UseSuggestibleInputResult<Value>
  extends PublicState<Row<Value>>, PropGetters<Row<Value>>, PublicActions {}

/** What the components render from. Unlike the public hook's, their rows may be actions. */
export interface InnerApi extends PublicState<ListedRow>, PropGetters<ListedRow> {}
