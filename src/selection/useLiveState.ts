import { useState } from 'react';

export interface Live<Value> {
  get: () => Value;
  set: (next: Value) => void;
}

/** State with a getter for its newest value, since several changes may come before React renders one. */
export function useLiveState<Value>(first: Value) {
  const [rendered, render] = useState(first);
  const [live] = useState((): Live<Value> => {
    let latest = first;
    return { get: () => latest, set: (next) => render((latest = next)) };
  });
  return [rendered, live] as const;
}
