import type { MatchRange } from '../rank/index.js';
import type { RecentSearch } from '../recent/index.js';

/** What a list may hold when `getName` is given. */
export type Entry = string | number | object | null | undefined;

/** An object that needs no `getName`. Any other field is your own. */
export interface NamedSuggestion {
  /** The text that is searched, shown and chosen. */
  name: string | number;
  /** Class names for its row. */
  class?: string;
}

/** What a list may hold with no `getName`. The compiler's error prints this name, so it says what to do. */
export type NamedEntry = string | number | NamedSuggestion | null | undefined;

/**
 * Met by props whose type declares `getName`, even as optional, as those that a generic wrapper passes on do.
 * `Getter` must default to `never`.
 */
export type PassedOn<Getter> = { getName?: Getter } & ([Getter] extends [never] ? never : unknown);

/** What a list is taken to hold when nothing tells, as with a source that returns `response.json()`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Its fields are as unchecked as the source.
export type Untyped = any;

/** An entry as callbacks receive it: the very object that was passed, or `{ name }` for a string. */
export type Suggestion<Item> = Item extends string | number ? { name: string } : NonNullable<Item>;

/** A suggestion that is a value. Its name keeps the union of a constant list. */
export type Chosen<Item> = Item extends string ? { name: NoInfer<Item> } : Suggestion<Item>;

/** Answers a query. Its results keep their order and are not filtered again. */
export type Source<Item> = (
  query: string,
  request: { signal: AbortSignal; limit: number },
) => readonly Item[] | PromiseLike<readonly Item[]>;

/** Some of the answer to a query. */
export interface Page<Item, Cursor = unknown> {
  items: readonly Item[];
  /** Comes back as `cursor` when more rows are wanted. `null` or `undefined` on the last page. */
  next?: Cursor | null;
}

/** Answers a query a page at a time. `cursor` is missing for the first, and `limit` is a page's size. */
export type PagedSource<Item, Cursor = Untyped> = (
  query: string,
  request: { signal: AbortSignal; limit: number; cursor?: Cursor },
) => Page<Item, Cursor> | PromiseLike<Page<Item, Cursor>>;

/** Answers a query in batches, each listed under the earlier ones. */
export type StreamSource<Item> = (
  query: string,
  request: { signal: AbortSignal; limit: number },
) => AsyncIterable<readonly Item[]>;

/** A source of any kind. It is one function type, because a union would leave inline parameters untyped. */
export type AnySource<Item> = (
  query: string,
  request: { signal: AbortSignal; limit: number; cursor?: Untyped },
) =>
  readonly Item[] | Page<Item> | PromiseLike<readonly Item[] | Page<Item>> | AsyncIterable<readonly Item[]>;

interface RowBase {
  /** Unique in its list, and the same from one render to the next: use it as React's `key`. */
  key: string;
  /** Its place in the list, counted across sections. */
  index: number;
  name: string;
  /** The parts of `name` that match the query. */
  readonly ranges: MatchRange[];
  section: string | undefined;
  isDisabled: boolean;
  /** Where it leads, if it is a link. */
  href?: string;
}

/** One row of the list: a suggestion, or a recent search with the suggestion of that name if there is one. */
export type Row<Value> = RowBase &
  ({ suggestion: Value; recent?: undefined } | { suggestion: Value | undefined; recent: RecentSearch });

/** What a row does in place of being chosen, such as adding the typed text. */
export interface RowAction {
  run: () => void;
  /** Whether its row is ticked. */
  isChosen?: boolean;
  /** Whether only Enter or a click runs it, and never `chooseOnBlur`. */
  needsPress?: boolean;
  /** What `onHighlightChange` is given for the row. */
  suggestion?: object;
}

/** A row as the inside sees it: a suggestion, a recent search or an action. */
export interface ListedRow extends RowBase {
  suggestion?: object;
  recent?: RecentSearch;
  action?: RowAction;
}

/** How far the search has come. It is `'idle'` while there is nothing to search for. */
export type SearchStatus = 'idle' | 'loading' | 'ready' | 'empty' | 'failed';
