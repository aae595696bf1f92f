import type { SyntheticEvent } from 'react';
import { listen, type Combobox } from '../../combobox/index.js';
import { useLastingEffect } from '../../useLastingEffect.js';
import { useStableCallback } from '../../useStableCallback.js';
import { watchReset } from './watchReset.js';

/** Keeps typing from reaching the form's `onChange`. */
export const keepFromForm = (event: SyntheticEvent) => event.stopPropagation();

/** Follows the form's resets, and keeps the text's own `change` from it: that is no change of value. */
export function useFormOf({ input, controller: { store } }: Combobox, onReset: () => void): void {
  const reset = useStableCallback(onReset);
  useLastingEffect(() => {
    if (!input) return;
    const stopWatching = watchReset(input, reset);
    // One that brings new text must reach React.
    const stopListening = listen(input, {
      change: (event) =>
        event.target === input && input.value === store.getState().text && event.stopPropagation(),
    });
    return () => {
      stopWatching();
      stopListening();
    };
  }, [input, store, reset]);
}
