import { useMemo, useRef } from 'react';
import { attempt } from '../attempt.js';
import { MAX_QUERY_LENGTH } from '../rank/index.js';
import { useClientLayoutEffect } from '../useClientLayoutEffect.js';
import { draftSuggestions, type Draft, type Readers } from './draft.js';
import { NO_ENTRIES, takeNamed } from './entries.js';
import type { Listing, RowFilter, Search } from './listing.js';
import { createFinder } from './names.js';
import type { NameTable } from './nameTable.js';
import type { RowOptions } from './options.js';
import { capSections, placeRows, withActions } from './placeRows.js';
import { addRecents } from './recents.js';
import type { Answer } from './source/startRequest.js';
import { useSource } from './source/useSource.js';
import type { Entry } from './types.js';
import { useRanked } from './useRanked.js';
import { useRecents } from './useRecents.js';

const DEFAULT_ROWS = 10;

const NO_ACTIONS = {};

export const isRowCount = (count: unknown): count is number => typeof count === 'number' && count >= 0;

/** Derives the rows for a search: from an array or a source, with recent searches, in sections. */
export function useRows(options: RowOptions, search: Search): Listing {
  const { suggestions, maxSuggestions, recent, loading } = options;
  const { filter, actionRows, recentTitle, respell } = search;
  const limit = isRowCount(maxSuggestions) ? Math.floor(maxSuggestions) : DEFAULT_ROWS;
  const query = search.isListingAll ? '' : search.query;
  const canList = limit > 0 && query.length <= MAX_QUERY_LENGTH;
  const isListing = search.isListing && canList;
  const sought = isListing && (search.isListingAll || search.isWorthSearching) ? query : null;

  const isSource = typeof suggestions === 'function';
  const array: readonly Entry[] = Array.isArray(suggestions) ? suggestions : NO_ENTRIES;
  const readers = useReaders(options);

  const wanted = limit + (filter?.spare ?? 0);
  const perSection =
    options.getSection && isRowCount(options.maxPerSection) ? options.maxPerSection : undefined;
  // A crowded section may fill any number of the best matches.
  const mostFound = perSection === undefined ? wanted : Infinity;
  const ranked = useRanked(array, isSource ? null : sought, mostFound, options, respell);
  const source = useSource(isSource ? sought : null, wanted, mostFound, search, options);
  const results = isSource ? source.results : ranked.results;
  const entries = isSource ? source.entries : array;

  const { found } = results;
  const isLoading = sought !== null && (Boolean(loading) || results.status === 'loading');
  const isStale = sought !== null && (Boolean(loading) || results.query !== sought);
  const answered = found.length > 0 ? (results.query ?? query) : query;
  const isAnswered = !isStale && (!isLoading || source.isPaged);
  const cap = isSource && source.isPaged ? Infinity : limit;

  // Recent searches are listed first, so one that is only respelt would push a better match down.
  const respellRecent = found.length === 0 && !isLoading ? respell : undefined;
  const searches = useRecents(recent, isListing && recentTitle !== null ? query : null, respellRecent);

  const nameTable = useRef<NameTable>(undefined);
  const findByName = useMemo(() => createFinder(entries, readers, nameTable), [entries, readers]);
  // A source is asked about a recent search when that is chosen.
  const needsSuggestion = search.needsSuggestion && !isSource;
  const listed = useMemo(() => {
    const drafts = draftSuggestions(found, readers);
    const recents = { searches, title: recentTitle ?? '', needsSuggestion, findByName };
    return addRecents(drafts, limit, recents, { ...readers, recent });
  }, [found, readers, searches, recentTitle, needsSuggestion, findByName, limit, recent]);
  const { hasMore } = source;
  const actions = useMemo(
    () => (isListing && actionRows ? actionRows(listed, { query, isAnswered, hasMore }) : NO_ACTIONS),
    [isListing, actionRows, listed, query, isAnswered, hasMore],
  );
  const rows = useMemo(
    () => placeRows(withActions(narrow(listed, filter, perSection), actions, cap), answered, respell),
    [listed, filter, perSection, actions, cap, answered, respell],
  );

  function rowsFor(text: string, answer?: readonly Entry[]) {
    const all = answer
      ? takeNamed([answer], mostFound, readers)
      : (attempt(() => ranked.searchNow(text)) ?? []);
    const drafts = draftSuggestions(all, readers);
    const around = actionRows?.(drafts, { query: text, isAnswered: true, hasMore: false }) ?? NO_ACTIONS;
    return placeRows(withActions(narrow(drafts, filter, perSection), around, limit), text, respell);
  }

  // With no suggestion on show, as when the filter has removed a whole page, nothing can scroll to ask for more.
  const needsPage = hasMore && results.status === 'ready' && !rows.some(({ suggestion }) => suggestion);
  useClientLayoutEffect(() => void (needsPage && source.loadMore()));

  const isEmpty = results.status === 'ready' && rows.length === 0;
  const status = isLoading || needsPage ? 'loading' : isEmpty ? 'empty' : results.status;
  const showsEmpty = search.showsEmpty ?? (isSource ? source.isAsync : loading !== undefined);
  const answer = source.answer?.query === search.query ? source.answer : undefined;
  const dependsOnSource = isSource && canList && search.isWorthSearching;

  return {
    rows,
    query: answered,
    status,
    isStale,
    isShown: rows.length > 0 || (status === 'empty' ? showsEmpty : status !== 'idle'),
    hasMore,
    isExtending: source.isExtending,
    entries,
    findByName,
    isCurrent: !loading && (!isSource || answer !== undefined),
    certainty: loading ? 'pending' : dependsOnSource ? certaintyOf(answer) : 'sure',
    error: results.error,
    limit: wanted,
    rowsFor,
    warmUp: ranked.warmUp,
    loadMore: source.loadMore,
    retry: source.retry,
    stop: source.stop,
  };
}

function narrow(drafts: Draft[], filter: RowFilter | undefined, perSection: number | undefined): Draft[] {
  const kept = filter?.apply(drafts) ?? drafts;
  return perSection === undefined ? kept : capSections(kept, perSection);
}

/** A name is sought in the first page alone, but in the whole of a stream. */
function certaintyOf(answer: Answer | undefined): Listing['certainty'] {
  if (answer?.kind === 'paged' || (answer?.status === 'ready' && !answer.isCut)) return 'sure';
  return answer?.status === 'failed' ? 'failed' : 'pending';
}

function useReaders({
  getName,
  getValue,
  getKeywords,
  getWeight,
  getSection,
  isDisabled,
  getHref,
}: RowOptions): Readers {
  return useMemo(
    () => ({ getName, getValue, getKeywords, getWeight, getSection, isDisabled, getHref }),
    [getName, getValue, getKeywords, getWeight, getSection, isDisabled, getHref],
  );
}
