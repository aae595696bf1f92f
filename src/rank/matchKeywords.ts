import { createRanker } from './createRanker.js';
import type { KeywordMatch } from './types.js';

/** The keywords of one entry that explain a query, whoever chose the entry. */
export function matchKeywords(
  name: string,
  keywords: string | readonly string[] | null | undefined,
  query: string,
): KeywordMatch[] {
  if (!keywords) return [];
  const [match] = createRanker([name], { getKeywords: () => keywords }).search(query, { markKeywords: true });
  return match?.keywords ?? [];
}
