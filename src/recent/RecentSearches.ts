import { openHistory, type History } from './openHistory.js';
import { rankSearches } from './rankSearches.js';
import { resolveOptions } from './resolveOptions.js';
import { attempt, readStorage, writeStorage } from './storage.js';
import type { RecentSearch, RecentSearchesOptions } from './types.js';

const textOf = (query: unknown) => (typeof query === 'string' || Number.isFinite(query) ? `${query}` : '');

/**
 * A history of searches, kept in `localStorage` and shared between tabs, or in memory where that fails.
 * It caches nothing, so each change starts from what the other tabs have stored.
 */
export class RecentSearches<Data = unknown> {
  readonly #options: ReturnType<typeof resolveOptions>;
  #opened?: History;

  /** Touches no browser global. Throws a `TypeError` that names any bad option. */
  constructor(options?: RecentSearchesOptions) {
    this.#options = resolveOptions(options);
    // Bound here rather than declared as arrows, which would stop a typed store passing as `RecentSearches`.
    for (const method of ['getRecentSearches', 'setRecentSearch', 'remove', 'clear', 'subscribe'] as const) {
      this[method] = this[method].bind(this) as never;
    }
  }

  get #history(): History {
    return (this.#opened ??= openHistory(this.#options.namespace));
  }

  /** The searches that contain `query`, ignoring case and accents, best first. With none, all, newest first. */
  getRecentSearches(query?: string | number): RecentSearch<Data>[] {
    const { ttl, limit, rankBy } = this.#options;
    const oldest = Date.now() - ttl;
    const seen = new Set<string>();
    const searches = this.#history
      .load()
      .filter((search) => search.timestamp >= oldest && !seen.has(search.query) && seen.add(search.query))
      .slice(0, limit) as RecentSearch<Data>[];
    const text = textOf(query).trim();
    return text ? rankSearches(searches, text, rankBy, ttl) : searches;
  }

  /**
   * Records `query` as the newest search, unless it is blank, and returns all the searches.
   * With no `data` or no `value`, a repeated search keeps the one it had.
   */
  setRecentSearch(query: string | number, data?: Data, value?: string): RecentSearch<Data>[] {
    const text = textOf(query);
    if (text.trim()) {
      const searches = this.getRecentSearches();
      const newest = {
        ...searches.find((search) => search.query === text),
        query: text,
        timestamp: Date.now(),
      };
      if (typeof value === 'string') newest.value = value;
      if (attempt(() => JSON.stringify(data))) newest.data = data;
      else if (data !== undefined) console.warn('RecentSearches: data must be JSON, so it was left out.');
      this.#history.save([newest, ...except(searches, text)].slice(0, this.#options.limit));
    }
    return this.getRecentSearches();
  }

  /** Forgets the search with exactly this text. */
  remove(query: string | number): void {
    const { namespace } = this.#options;
    const text = textOf(query);
    const searches = except(this.getRecentSearches(), text);
    // Full storage may refuse the whole list but takes this shorter one, so a reload cannot bring the search back.
    writeStorage(namespace, except(readStorage(namespace), text));
    this.#history.save(searches);
  }

  /** Forgets every search in this namespace. */
  clear(): void {
    this.#history.save([]);
  }

  /** Calls `listener` after each write to this namespace, from any store or tab. Returns a function to stop. */
  subscribe(listener: () => void): () => void {
    return this.#history.subscribe(listener);
  }
}

const except = (searches: RecentSearch[], query: string) =>
  searches.filter((search) => search.query !== query);
