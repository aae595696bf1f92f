import { findFolded } from '../rank/index.js';
import type { RankBy, RecentSearch } from './types.js';

/** Higher is better. `position` is where the query occurs; `freshness` falls from 1 to 0 as a search expires. */
export const SCORES: Record<RankBy, (position: number, freshness: number) => number> = {
  PROXIMITY: (position) => -position,
  TIME: () => 0,
  PROXIMITY_AND_TIME: (position, freshness) => freshness / Math.sqrt(1 + position),
};

/** The searches that contain `query`, best first. They arrive newest first, and equals stay in that order. */
export function rankSearches<Search extends RecentSearch>(
  searches: Search[],
  query: string,
  rankBy: RankBy,
  ttl: number,
): Search[] {
  const now = Date.now();
  return searches
    .flatMap((search) => {
      const position = findFolded(search.query, query);
      const freshness = 1 - Math.max(0, now - search.timestamp) / ttl;
      return position < 0 ? [] : { search, score: SCORES[rankBy](position, freshness) };
    })
    .sort((a, b) => b.score - a.score)
    .map(({ search }) => search);
}
