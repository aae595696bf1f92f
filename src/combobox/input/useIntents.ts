import { useEffect } from 'react';
import { useLastingEffect } from '../../useLastingEffect.js';
import type { Controller } from '../createController.js';
import { isAwaitingAnswer, type View } from '../state/state.js';
import { holdSubmission } from './submission.js';

/** Holds the form's submission back while a value is undecided, and then makes it. */
export function useIntents(
  { store, resolver }: Controller,
  input: HTMLInputElement | null,
  view: View,
): void {
  const isPending = Boolean(view.selection?.isPending);
  const isWaiting = isPending || isAwaitingAnswer(view.state);
  useLastingEffect(() => {
    if (!input || !isWaiting) return;
    return holdSubmission(input, (by) => store.note({ type: 'waiting', intent: { type: 'submit', by } }));
  }, [store, input, isWaiting]);

  // By now the app has rendered whatever the choice has changed in its form.
  const [first] = view.state.intents;
  useEffect(() => {
    if (first?.type === 'submit' && !isPending && store.getState().intents[0] === first)
      resolver.carryOutSubmitting(first.by);
  }, [store, resolver, first, isPending]);
}
