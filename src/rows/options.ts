import type { RankerFactory } from '../rank/index.js';
import type { RecentSearches } from '../recent/index.js';
import type { AnySource, Entry, Suggestion } from './types.js';

/** Where the rows come from, and how a suggestion is read. */
export interface RowOptions<Item = Entry> {
  /** Strings or objects to rank, or a function that answers each query. Default: `[]`. */
  suggestions?: readonly Item[] | AnySource<Item> | null;
  /** The most rows shown. Default: 10. */
  maxSuggestions?: number;
  /** The most rows of one section, so that a crowded one cannot hide the others. Default: no limit. */
  maxPerSection?: number;

  /** The name of an object. Default: its `name`. */
  getName?: (suggestion: Extract<Item, object>) => string | number | null | undefined;
  /** What identifies a suggestion, such as its id. Default: the object itself. */
  getValue?: (suggestion: Suggestion<Item>) => string | number | null | undefined;
  /** Other texts that find a suggestion. Default: none. */
  getKeywords?: (suggestion: Suggestion<Item>) => string | readonly string[] | null | undefined;
  /** Orders matches of one kind, higher first. Default: 0. */
  getWeight?: (suggestion: Suggestion<Item>) => number | null | undefined;
  /** Whether misspelt queries match. Default: `true`. */
  typos?: boolean;
  /** Another ranker, defined outside the component, or `false` for none. Default: `createRanker`. */
  ranker?: RankerFactory<NoInfer<Item>> | false;
  /** The title to list a suggestion under. Default: no sections. */
  getSection?: (suggestion: Suggestion<Item>) => string | null | undefined;
  /** Whether a suggestion is shown but cannot be chosen. Default: none is. */
  isDisabled?: (suggestion: Suggestion<Item>) => boolean | undefined;
  /** Makes a row a link to this address. Default: no row is. */
  getHref?: (suggestion: Suggestion<Item>) => string | null | undefined;

  /** Milliseconds of quiet before a source that returns promises is asked. Default: 150. */
  debounce?: number;
  /** Milliseconds that a source may take over an answer, a page or a batch before it fails. Default: 15,000. */
  sourceTimeout?: number;
  /** What else a source's answers depend on. When it changes, they are void. Default: nothing. */
  sourceKey?: unknown;
  /** Says that `suggestions` answers an older query, for apps that fetch by themselves. Default: `false`. */
  loading?: boolean;
  /** Called when a source throws, rejects or gives a malformed answer. */
  onSourceError?: (error: unknown, query: string) => void;
  /** A store that records choices and submitted text, to list them again. Default: none. */
  recent?: Pick<RecentSearches, 'getRecentSearches' | 'setRecentSearch' | 'remove' | 'subscribe'> | null;
}
