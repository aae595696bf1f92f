import { MAX_NAME_LENGTH } from '../limits.js';
import { nameOf } from './nameOf.js';

/** Joins an entry's keywords in the index. */
export const BETWEEN_KEYWORDS = '\0';

/** An entry's keywords as texts, each as far as it is searched, or nothing when it has none. */
export function keywordsOf<Item>(item: Item, getKeywords?: (item: Item) => unknown): string[] | undefined {
  const given = getKeywords?.(item);
  if (!given) return;
  return (Array.isArray(given) ? given : [given]).map((keyword) => nameOf(keyword).slice(0, MAX_NAME_LENGTH));
}
