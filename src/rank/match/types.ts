import type { Test } from '../sieve/createSifter.js';
import type { ListIndex } from '../sieve/listIndex.js';
import type { MatchRange } from '../types.js';
import type { Entry } from './entry.js';

/** How a query matches an entry. */
export interface Found {
  /** Orders the matches of one tier before their weights do, lower first. */
  grade: number;
  /** Orders them after their weights, lower first. */
  cost: number;
  /** Whether it ends where a word ends. */
  isWhole: boolean;
  /** The letters that matched, as offsets into the keys of the name and keywords, in any order. */
  spans: MatchRange[];
  /** Set when `spans` are offsets into the name as it is written. */
  isAsWritten?: boolean;
}

/** An entry that matched. */
export interface Hit {
  id: number;
  found: Found;
  weight: number;
  /** How its name is written, once a tie has called for it. */
  looks: { unlikeness: number; length: number } | undefined;
}

/** One way in which an entry can match a query. */
export interface Kind {
  /** Every entry that matches in this way passes all of these. */
  tests: Test[];
  find(entry: Entry): Found | undefined;
  /** No match costs less. The higher it is, the sooner a search can stop. */
  leastCost?: number;
  /** No name with a longer key matches. */
  longest?: number;
  /** For a kind whose grades depend on all its matches: grades them, and returns those worth keeping. */
  gradeAll?(hits: Hit[]): Hit[];
}

/** Kinds whose matches are ordered together. Every match of a tier comes before those of the next. */
export type Tier = Kind[];

/** Tiers, best first. Each is worked out only when it is asked for. */
export type Tiers = Generator<Tier>;

/** What the tiers depend on. None of it depends on the limit, so a limit only cuts the list. */
export interface Search {
  index: ListIndex;
  allowsTypos: boolean;
  dropWeak: boolean;
  /** The first match of the tiers so far. */
  best(): Found | undefined;
  /** How many entries match in this way, up to `most`. */
  count(kind: Kind, most: number): number;
}
