import { useState } from 'react';
import { toSuggestion } from '../../rows/index.js';
import { useLastingEffect } from '../../useLastingEffect.js';
import { useStableCallback } from '../../useStableCallback.js';
import { createCreator, type OnCreate } from '../createCreator.js';
import { useLiveState } from '../useLiveState.js';

/** Text that a single select shows in place of its value's name: while its record is created, or once that is refused. */
export interface Creation {
  text: string;
  /** The error's message, which may be empty. */
  reason?: string;
}

/** Creates a single select's record. A later choice, or a reset, gives that up. */
export function useCreation(
  onCreate: OnCreate | undefined,
  onCreated: (record: object) => void,
  onRefused: (text: string) => void,
) {
  const [creation, live] = useLiveState<Creation | undefined>(undefined);

  function cancel() {
    creator.keepOnly(() => false);
    live.set(undefined);
  }

  const finish = useStableCallback(() => {
    const text = live.get()?.text ?? '';
    const outcome = creator.outcomeOf(text);
    if (!outcome) return;
    cancel();
    if ('record' in outcome) return onCreated(toSuggestion(outcome.record));
    live.set({ text, reason: outcome.reason });
    onRefused(text);
  });
  const [creator] = useState((): ReturnType<typeof createCreator> => createCreator(finish));
  useLastingEffect(() => () => creator.keepOnly(() => false), [creator]);

  function start(text: string) {
    creator.keepOnly((other) => other === text);
    live.set({ text });
    if (onCreate) creator.start(text, onCreate);
    finish();
  }

  /** Takes down a refusal. A record that is being created goes on. */
  const dismiss = () => void (live.get()?.reason !== undefined && cancel());

  return { creation, getLatest: live.get, start, cancel, dismiss };
}
