import type { Respell } from '../../rank/index.js';
import { useRows, type Listing } from '../../rows/index.js';
import type { Options } from '../options.js';
import type { Seams } from '../seams.js';
import { isAskedOpen, isAwaitingAnswer, isWorthSearching, type State, type View } from './state.js';

const CLOSED: Partial<Listing> = {
  rows: [],
  status: 'idle',
  isShown: false,
  hasMore: false,
  isExtending: false,
};

/** Derives what is listed from the state. The search goes on behind a closed list while an intent waits for it. */
export function useView(
  options: Options,
  seams: Seams,
  state: State,
  recentTitle: string | null,
  respell: Respell,
): View {
  const { selection, actionRows, queryRange } = seams;
  const { query } = state;
  const part = state.place?.query;
  const isOpen = isAskedOpen(state, options);
  const isAwaited = isAwaitingAnswer(state);
  // A list that the app holds open lists all for an empty input, unless it has recent searches to show.
  const isHeldOpen = options.inline || (options.open && !options.recent);

  const listing = useRows(options, {
    query,
    isListingAll:
      state.isListingAll ||
      Boolean(isHeldOpen && (!query || (selection?.opensOnAll && state.textBeforeEdit === null))),
    isListing: isOpen || isAwaited,
    isWorthSearching: isWorthSearching(query, options),
    isUrgent: isAwaited,
    recentTitle,
    needsSuggestion: Boolean(options.requireChoice),
    showsEmpty: options.openWhenEmpty,
    respell,
    actionRows,
    kind: part?.kind,
    filter: part ? queryRange?.filterFor(part, options, respell) : selection?.filter,
  });
  return {
    ...listing,
    ...(!isOpen && CLOSED),
    options,
    ...seams,
    state,
    behind: listing,
  };
}
