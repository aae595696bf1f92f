import type { SyntheticEvent } from 'react';
import { attempt } from '../../attempt.js';

type Handler = (event: SyntheticEvent) => void;

/** Lays the caller's props over ours. Their handler runs first, and `preventDefault()` in it skips ours. */
export function mergeProps<Ours extends object, Theirs extends object>(ours: Ours, theirs?: Theirs) {
  const merged = { ...ours } as Record<string, unknown>;
  for (const [name, value] of Object.entries(theirs ?? {})) {
    const own = merged[name];
    if (/^on[A-Z]/.test(name) && own) {
      merged[name] = (event: SyntheticEvent) => {
        attempt(() => (value as Handler | undefined)?.(event));
        if (!event.defaultPrevented) (own as Handler)(event);
      };
    } else if (value !== undefined) merged[name] = value;
  }
  return merged as Ours & Theirs;
}
