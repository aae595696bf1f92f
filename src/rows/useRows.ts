import { useMemo } from 'react';
import { MAX_QUERY_LENGTH } from '../rank/index.js';
import { addRecents, draftSuggestions, placeRows, type Draft } from './buildRows.js';
import { findNamed, NO_ENTRIES } from './entries.js';
import type { RowOptions } from './options.js';
import { useSource } from './source/useSource.js';
import type { Entry, Row, SearchStatus } from './types.js';
import { useRanked } from './useRanked.js';
import { useRecents } from './useRecents.js';

const DEFAULT_ROWS = 10;

/** Lets tags take the chosen out of the list, and add a row of their own. */
export interface RowFilter {
  /** How many rows it may remove, and so how many more to search for. */
  spare: number;
  apply: (drafts: Draft[], query: string, limit: number) => Draft[];
}

/** What rows are wanted for. */
export interface Search {
  query: string;
  /** Whether any rows are wanted. */
  isListing: boolean;
  /** Whether the suggestions are to be searched for this query. Recent searches are listed regardless. */
  isSearchable: boolean;
  listsRecents: boolean;
  recentTitle: string;
  /** Whether a recent search must name a suggestion to be chosen. */
  needsSuggestion: boolean;
  showsEmpty: boolean | undefined;
  filter: RowFilter | undefined;
}

/** What there is to list. */
export interface Listing {
  rows: readonly Row<object>[];
  /** The query that the rows answer. */
  query: string;
  status: SearchStatus;
  /** Whether there is anything to show. */
  isShown: boolean;
  /** The suggestions at hand: the array, or a source's last answer. */
  entries: readonly Entry[];
  error: unknown;
  findByName: (text: string) => ReturnType<typeof findNamed>;
  /** Builds an array's index in the background, ahead of a query. Returns how to stop. */
  warmUp: () => () => void;
  retry: () => void;
  stop: () => void;
}

export const isRowCount = (count: unknown): count is number => typeof count === 'number' && count >= 0;

/** Derives the rows from the state: from an array or a source, with recent searches, in sections. */
export function useRows(options: RowOptions, search: Search): Listing {
  const { suggestions, maxSuggestions, getName, getSection, isDisabled, recent } = options;
  const limit = isRowCount(maxSuggestions) ? Math.floor(maxSuggestions) : DEFAULT_ROWS;
  const { query, filter, recentTitle } = search;
  const isListing = search.isListing && limit > 0 && query.length <= MAX_QUERY_LENGTH;
  const sought = isListing && search.isSearchable ? query : null;

  const isSource = typeof suggestions === 'function';
  const array: readonly Entry[] = Array.isArray(suggestions) ? suggestions : NO_ENTRIES;
  const wanted = limit + (filter?.spare ?? 0);
  const ranked = useRanked(array, isSource ? null : sought, wanted, options);
  const source = useSource(isSource ? sought : null, wanted, options);
  const results = isSource ? source.results : ranked.results;
  const entries = isSource ? source.entries : array;
  const recents = useRecents(recent, isListing && search.listsRecents ? query : null);
  const answered = results.found.length > 0 ? results.query : query;

  const needsEntry = search.needsSuggestion && !isSource;
  const rows = useMemo(() => {
    const describers = { getName, getSection, isDisabled };
    // A recent search is no way around a disabled suggestion, nor around `requireChoice`.
    const isBarred = (name: string) =>
      (isDisabled || needsEntry) && (findNamed(entries, name, describers)?.isDisabled ?? needsEntry);
    const drafts = addRecents(
      draftSuggestions(results, describers),
      recents.map((entry) => ({
        name: entry.query,
        recent: entry,
        section: recentTitle,
        isDisabled: isBarred(entry.query),
      })),
      limit,
    );
    const kept = filter && isListing ? filter.apply(drafts, query, limit) : drafts;
    return placeRows(kept.slice(0, limit), answered);
  }, [
    results,
    entries,
    recents,
    recentTitle,
    needsEntry,
    limit,
    filter,
    isListing,
    query,
    answered,
    getName,
    getSection,
    isDisabled,
  ]);

  const status = results.status === 'ready' && rows.length === 0 ? 'empty' : results.status;
  const showsStatus =
    status === 'empty' ? (search.showsEmpty ?? (isSource && source.isAsync)) : status !== 'idle';
  return {
    rows,
    query: answered,
    status,
    isShown: rows.length > 0 || showsStatus,
    entries,
    error: results.error,
    findByName: (text) => findNamed(entries, text, options),
    warmUp: ranked.warmUp,
    retry: source.retry,
    stop: source.stop,
  };
}
