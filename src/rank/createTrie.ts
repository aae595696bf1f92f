import { nameOf } from './text/nameOf.js';

/** How a trie reads and orders its items. */
export interface TrieOptions<Item> {
  /** Orders items that match in the same word, as for `Array#sort`. Default: the given order. */
  comparator?: (a: Item, b: Item) => number;
  /** What separates the words of an item's text. Default: white space. */
  splitRegex?: RegExp;
}

/** How a trie reads a query, and how much it returns. */
export interface TrieMatchOptions {
  /** The most items to return; 0 means no limit. Default: all. */
  limit?: number;
  /** What separates the words of the query. Default: white space, whatever the items were split by. */
  splitRegex?: RegExp;
}

/** A list that is searched by the beginnings of its words. */
export interface Trie<Item> {
  /** The items in which every word of the query begins some word, ignoring case. A blank query has none. */
  getMatches(query: string, options?: TrieMatchOptions): Item[];
}

/** One word of one item: `position` counts words in its text, and `rank` is its place among the items. */
interface Word {
  text: string;
  position: number;
  rank: number;
}

const WHITE_SPACE = /\s+/;

/**
 * Indexes `items` by the words of `item[textKey]`, skipping those with no such text. Items that match the
 * query's first word in their own first word come first, then those that match it in their second, and so on.
 */
export function createTrie<Item extends object>(
  items: readonly (Item | null | undefined)[],
  textKey: keyof Item,
  { comparator, splitRegex = WHITE_SPACE }: TrieOptions<Item> = {},
): Trie<Item> {
  const textOf = (item: Item | null | undefined) => nameOf(item, (entry) => entry?.[textKey]);
  const ranked = items.filter((item): item is Item => textOf(item) !== '');
  if (comparator) ranked.sort(comparator);

  // The trie is stored flat. In sorted order the words below any node are one run, so no node is allocated.
  const words: Word[] = [];
  ranked.forEach((item, rank) => {
    split(textOf(item).trim(), splitRegex).forEach((text, position) => {
      if (text) words.push({ text, position, rank });
    });
  });
  words.sort((a, b) => (a.text < b.text ? -1 : a.text > b.text ? 1 : 0));

  return {
    getMatches(query, { limit, splitRegex = WHITE_SPACE } = {}) {
      const [first, ...others] = new Set(split(String(query ?? ''), splitRegex).filter(Boolean));
      if (!first) return [];

      let found = startingWith(words, first);
      for (const prefix of others) {
        if (found.length === 0) break;
        const ranks = ranksOf(startingWith(words, prefix));
        found = found.filter(({ rank }) => ranks.has(rank));
      }
      found.sort((a, b) => a.position - b.position || a.rank - b.rank);
      return [...ranksOf(found)].filter((_, index) => !limit || index < limit).map((rank) => ranked[rank]!);
    },
  };
}

const split = (text: string, separator: RegExp) => text.toLowerCase().split(separator);

const ranksOf = (words: Word[]) => new Set(words.map(({ rank }) => rank));

/** The run of sorted `words` that begin with `prefix`, found by binary search. */
function startingWith(words: Word[], prefix: string): Word[] {
  let start = 0;
  let end = words.length;
  while (start < end) {
    const middle = (start + end) >>> 1;
    if (words[middle]!.text < prefix) start = middle + 1;
    else end = middle;
  }
  while (words[end]?.text.startsWith(prefix)) end++;
  return words.slice(start, end);
}
