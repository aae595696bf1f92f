import { useMemo } from 'react';
import type { Entry } from '../rows/index.js';
import { useClientLayoutEffect } from '../useClientLayoutEffect.js';
import { useStableCallback } from '../useStableCallback.js';
import type { Held } from './held.js';
import { useLiveState } from './useLiveState.js';

export type Values = ReturnType<typeof useValues>;

const toEntries = (given: unknown): readonly Entry[] => (Array.isArray(given) ? given : [given as Entry]);

/**
 * A field's values, one or many, controlled or not. Only the user and the app change them: `read` may give one a
 * record or a name, and nothing more.
 */
export function useValues(
  { value, defaultValue }: { value?: unknown; defaultValue?: unknown },
  read: (entries: readonly Entry[]) => readonly Held[],
) {
  const isControlled = value !== undefined;
  const given = isControlled ? value : defaultValue;
  // What has been set since the last reset.
  const [own, liveOwn] = useLiveState<readonly Entry[] | undefined>(undefined);

  const resting = useMemo(() => read(toEntries(given)), [read, given]);
  const changed = useMemo(() => own && read(own), [read, own]);
  const current = (!isControlled && changed) || resting;

  // A parent that controls the value has had its say by now.
  useClientLayoutEffect(() => {
    if (isControlled && own) liveOwn.set(undefined);
  });

  const getLatest = useStableCallback(() => {
    const latest = liveOwn.get();
    return latest === own ? (changed ?? resting) : latest ? read(latest) : resting;
  });

  return {
    current,
    /** What a reset returns to. A controlled value is the parent's to reset. */
    resting,
    /** What has been set in their place, even if a controlling parent has yet to agree. */
    changed,
    isControlled,
    /** The values with any change that is yet to be rendered. */
    getLatest,
    /** Sets the values, or with nothing returns to the resting ones. */
    set: liveOwn.set,
  };
}
