import { useCallback, useMemo, useSyncExternalStore } from 'react';
import type { RecentSearch } from '../recent/index.js';
import type { RowOptions } from './options.js';

const NONE = '[]';

/** The recent searches that match a query. The store is listened to only while there is one. */
export function useRecents(recent: RowOptions['recent'], query: string | null): RecentSearch[] {
  const store = query === null ? null : recent;
  const subscribe = useCallback((notify: () => void) => store?.subscribe(notify) ?? (() => {}), [store]);
  // Every read gives new objects. As JSON, equal reads are equal snapshots.
  const read = () => (store ? JSON.stringify(store.getRecentSearches(query ?? '')) : NONE);
  const json = useSyncExternalStore(subscribe, read, () => NONE);
  return useMemo(() => JSON.parse(json) as RecentSearch[], [json]);
}
