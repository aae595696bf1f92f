import { useState } from 'react';
import { listen } from '../../combobox/index.js';
import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';
import { claimLayer, containerOf, uncover } from './layer.js';
import { seat } from './seat.js';

/** The element for a bare input's list and status region. There is none on a server, or while hydrating. */
export function useLayer(input: HTMLInputElement | null): HTMLElement | undefined {
  const [layer, setLayer] = useState<HTMLElement>();

  useClientLayoutEffect(() => {
    if (!input) return;
    let [claimed, release] = claimLayer(containerOf(input));
    setLayer(claimed);

    // The page changes around the input: Bootstrap gives a modal its role only as it opens, and a modal may
    // shut the body out only after it has moved the focus.
    const refresh = () => {
      const container = containerOf(input);
      const releaseLast = release;
      [claimed, release] = claimLayer(container);
      releaseLast();
      setLayer(claimed);
      seat(claimed, container);
      uncover(claimed);
    };
    let isFirstKey = false;
    const stopListening = listen(input, {
      focus() {
        isFirstKey = true;
        refresh();
      },
      // A textbox has no `aria-expanded`, and most of its keys open nothing.
      keydown() {
        if (isFirstKey || input.getAttribute('aria-expanded') === 'false') refresh();
        isFirstKey = false;
      },
    });
    return () => {
      stopListening();
      release();
    };
  }, [input]);

  return layer;
}
