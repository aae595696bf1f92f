// The part of this layer that the package exports, as `suggestible-input/rank`.
export { createClassicRanker } from './createClassicRanker.js';
export { createRanker } from './createRanker.js';
export { createTrie } from './createTrie.js';
export type { Trie, TrieMatchOptions, TrieOptions } from './createTrie.js';
export type {
  KeywordMatch,
  Match,
  MatchRange,
  Ranker,
  RankerFactory,
  RankerOptions,
  SearchOptions,
} from './types.js';
