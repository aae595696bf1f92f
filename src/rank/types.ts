/** A stretch of a name, as `[start, end)` offsets on whole graphemes. */
export type MatchRange = [start: number, end: number];

/** A keyword that explains part of a query. */
export interface KeywordMatch {
  /** The keyword, as far as it is searched. */
  text: string;
  /** The parts of it that matched, in order. */
  ranges: MatchRange[];
}

/** One result of a search. */
export interface Match<Item> {
  /** The entry, exactly as it was passed. */
  item: Item;
  /** The parts of its name that matched, in order. Empty when only keywords did. */
  ranges: MatchRange[];
  /** With `markKeywords`: the keywords that matched, in their given order. */
  keywords?: KeywordMatch[];
}

/** How a ranker reads its entries. */
export interface RankerOptions<Item> {
  /** An entry's name. Default: a string or number itself, or an object's `name`. */
  getName?: (item: Item) => string | number | null | undefined;
  /** Other texts that find an entry, alone or with words of its name. Default: none. */
  getKeywords?: (item: Item) => string | readonly string[] | null | undefined;
  /** Orders matches of one kind, higher first. Default: 0. */
  getWeight?: (item: Item) => number | null | undefined;
  /** Whether misspelt queries match. Default: `true`. */
  typos?: boolean;
  /** Other readings of a query, likeliest first. They are tried when it matches nothing well. Default: none. */
  respell?: (query: string) => readonly string[] | null | undefined;
}

/** The `respell` option, as the other layers pass it on. */
export type Respell = RankerOptions<unknown>['respell'];

/** How much a search returns. */
export interface SearchOptions {
  /** The most matches to return. Default: all. */
  limit?: number;
  /** Whether to leave out matches that are far weaker than the best. Default: `false`. */
  dropWeak?: boolean;
  /** Whether each match also gets the `keywords` that matched. Default: `false`. */
  markKeywords?: boolean;
}

/** A searchable list. */
export interface Ranker<Item> {
  /** The best matches first. A blank query has none. */
  search(query: string, options?: SearchOptions): Match<Item>[];
  /**
   * Works on the index for about this many milliseconds, and returns whether it is complete.
   * Calling it is optional, because `search` finishes whatever is left.
   */
  prepare?(milliseconds: number): boolean;
}

/** The shape of `createRanker` and `createClassicRanker`. */
export type RankerFactory<Item> = (items: readonly Item[], options?: RankerOptions<Item>) => Ranker<Item>;
