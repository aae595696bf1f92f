import { useMemo } from 'react';
import type { Combobox } from '../../../combobox/index.js';
import type { TrackSpot } from '../../../popup/index.js';
import { useClientLayoutEffect } from '../../../useClientLayoutEffect.js';
import type { Mention } from '../mention/findMention.js';
import { trackCharacter } from './trackCharacter.js';

/** Hangs the list at a mention's trigger. Nothing is measured until the list shows. */
export function useSpot(
  { input, api }: Combobox,
  mention: Mention | null | undefined,
): TrackSpot | undefined {
  const { start, kind } = mention ?? {};
  const tracker = useMemo(
    () => (input && kind ? trackCharacter(input, [start!, start! + kind.length]) : undefined),
    [input, start, kind],
  );
  useClientLayoutEffect(() => tracker?.refresh(), [tracker, api.text]);
  return tracker?.track;
}
