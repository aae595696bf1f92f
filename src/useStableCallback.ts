import { useCallback, useInsertionEffect, useRef } from 'react';

/** A function that never changes, and calls the callback of the latest render. It is not for use in a render. */
export function useStableCallback<Args extends unknown[], Result>(callback: (...args: Args) => Result) {
  const latest = useRef(callback);
  useInsertionEffect(() => void (latest.current = callback));
  return useCallback((...args: Args) => latest.current(...args), []);
}
