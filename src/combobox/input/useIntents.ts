import { useEffect } from 'react';
import { toComparable } from '../../rows/index.js';
import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';
import type { Controller } from '../createController.js';
import { waitingList, type View } from '../state/state.js';
import { holdSubmission } from './submission.js';

/** The side of waiting that needs effects: looking names up, and holding back and then making a submission. */
export function useIntents(
  { store, adding, resolver }: Controller,
  input: HTMLInputElement | null,
  view: View,
): void {
  const [first] = view.state.intents;
  const { loading, sourceKey } = view.options;

  const key = toComparable(sourceKey);
  const names = waitingList(view.state)?.text;
  useClientLayoutEffect(() => (loading ? undefined : adding?.carryOut()), [adding, names, loading, key]);

  const isWaiting = first !== undefined && first.type !== 'submit';
  useClientLayoutEffect(() => {
    if (!input || !isWaiting) return;
    return holdSubmission(input, (by) => store.note({ type: 'waiting', intent: { type: 'submit', by } }));
  }, [store, input, isWaiting]);

  // By now the app has rendered whatever the choice has changed in its form.
  useEffect(() => {
    if (first?.type === 'submit' && store.getState().intents[0] === first)
      resolver.carryOutSubmitting(first.by);
  }, [store, resolver, first]);
}
