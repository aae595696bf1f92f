import { createRanker } from './createRanker.js';
import type { KeywordMatch, Respell } from './types.js';

/** The keywords of one entry that explain a query, whoever chose the entry. */
export function matchKeywords(
  name: string,
  keywords: string | readonly string[] | null | undefined,
  query: string,
  respell?: Respell,
): KeywordMatch[] {
  if (!keywords) return [];
  const ranker = createRanker([name], { getKeywords: () => keywords, respell });
  const [match] = ranker.search(query, { markKeywords: true });
  return match?.keywords ?? [];
}
