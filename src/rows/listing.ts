import type { Respell } from '../rank/index.js';
import type { Draft } from './draft.js';
import type { FindByName } from './names.js';
import type { Entry, ListedRow, SearchStatus } from './types.js';

/** Removes or disables suggestions, such as those that are values already. */
export interface RowFilter {
  /** How many rows it may remove, and so how many more to search for. */
  spare: number;
  apply: (drafts: Draft[]) => Draft[];
}

/** Gives the action rows to list around these suggestions. `isAnswered` is false while they may be stale. */
export type ActionRows = (
  drafts: readonly Draft[],
  search: { query: string; isAnswered: boolean; hasMore: boolean },
) => { before?: Draft; after?: Draft };

/** What rows are wanted for. */
export interface Search {
  query: string;
  /** Tells apart the sources that one field has. Nothing is carried from one to another. */
  kind: string | undefined;
  /** Whether to list everything, with the query set aside. */
  isListingAll: boolean;
  /** Whether any rows are wanted. */
  isListing: boolean;
  /** Whether the query is enough to search the suggestions for. Recent searches are listed regardless. */
  isWorthSearching: boolean;
  /** Whether something waits for the answer, so that there is no debounce. */
  isUrgent: boolean;
  /** The title of the recent searches, or `null` to list none. */
  recentTitle: string | null;
  /** Whether a recent search must stand for a suggestion to be chosen. */
  needsSuggestion: boolean;
  /** Whether to show that nothing matches. Default: for a source that takes time. */
  showsEmpty: boolean | undefined;
  /** The locale's other readings of a query. */
  respell: Respell;
  filter: RowFilter | undefined;
  actionRows: ActionRows | undefined;
}

/** What there is to list. */
export interface Listing {
  rows: readonly ListedRow[];
  /** The query that the rows answer. */
  query: string;
  status: SearchStatus;
  /** Whether the rows answer another query than the one asked, so that nothing may be decided on them. */
  isStale: boolean;
  /** Whether there is anything to show. */
  isShown: boolean;
  /** Whether a source has a further page. */
  hasMore: boolean;
  /** Whether the status is that of further rows, under some that answer the query already. */
  isExtending: boolean;
  /** The suggestions at hand: the array, or a source's last answer. */
  entries: readonly Entry[];
  findByName: FindByName;
  /** Whether the suggestions at hand are those for the query, and so can vouch for a name. */
  isCurrent: boolean;
  /** Whether a name that they lack is not a suggestion's, or that is not known yet, or could not be learnt. */
  certainty: 'sure' | 'pending' | 'failed';
  /** Why an array could not be ranked. */
  error: unknown;
  /** How many rows a source is asked for. */
  limit: number;
  /** The rows that a query would have, in a source's answer to it or else in the array. */
  rowsFor: (query: string, answer?: readonly Entry[]) => readonly ListedRow[];
  /** Builds an array's index in the background, ahead of a query. Returns how to stop. */
  warmUp: () => () => void;
  loadMore: () => void;
  retry: () => void;
  stop: () => void;
}
