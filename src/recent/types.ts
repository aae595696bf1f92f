/** One remembered search, exactly as it is stored. */
export interface RecentSearch<Data = unknown> {
  /** The text that was searched for. */
  query: string;
  /** When it was last searched for, in milliseconds since 1970. */
  timestamp: number;
  /** What was recorded with it, after a round trip through JSON. */
  data?: Data;
  /** What `getValue` gave for the suggestion that was chosen, which tells it from others of its name. */
  value?: string;
}

/** By how early the query occurs, by how new the search is, or by both. */
export type RankBy = 'PROXIMITY' | 'TIME' | 'PROXIMITY_AND_TIME';

/** What a store keeps, where, and in which order it offers it. */
export interface RecentSearchesOptions {
  /** How long a search is kept, in milliseconds, or `Infinity`. Default: `3_600_000`, one hour. */
  ttl?: number;
  /** The most searches kept, or `Infinity`. Default: `10`. */
  limit?: number;
  /** The `localStorage` key. Stores with the same one share a history. Default: `'__RECENT_SEARCHES__'`. */
  namespace?: string;
  /** The order of the searches that match a query. Default: `'PROXIMITY_AND_TIME'`. */
  rankBy?: RankBy;
  /** The `recent-searches` package's name for `rankBy`, which wins if both are given. Default: none. */
  ranking?: RankBy;
}
