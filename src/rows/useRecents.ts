import { useCallback, useMemo, useSyncExternalStore } from 'react';
import { respellingsOf, type Respell } from '../rank/index.js';
import type { RecentSearch } from '../recent/index.js';
import type { RowOptions } from './options.js';

const NONE = '[]';

/** How many other readings of a query are tried. Each reads the storage, on every render. */
const MOST_READINGS = 4;

/** The recent searches that match a query, or else another reading. The store is listened to only while there is one. */
export function useRecents(
  recent: RowOptions['recent'],
  query: string | null,
  respell: Respell,
): RecentSearch[] {
  const store = query === null ? null : recent;
  const subscribe = useCallback((notify: () => void) => store?.subscribe(notify) ?? (() => {}), [store]);
  const others = useMemo(
    () => (store && query?.trim() ? respellingsOf(query, respell).slice(0, MOST_READINGS) : []),
    [store, query, respell],
  );
  function read() {
    for (const reading of [query ?? '', ...others]) {
      const searches = store?.getRecentSearches(reading);
      // Every read gives new objects. As JSON, equal reads are equal snapshots.
      if (searches?.length) return JSON.stringify(searches);
    }
    return NONE;
  }
  const json = useSyncExternalStore(subscribe, read, () => NONE);
  return useMemo(() => JSON.parse(json) as RecentSearch[], [json]);
}
