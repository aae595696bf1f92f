import { useState } from 'react';
import { listen } from '../../combobox/index.js';
import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';
import { claimLayer, containerOf, uncover } from './layer.js';

/** The element for a bare input's list and status region. There is none on a server, or while hydrating. */
export function useLayer(input: HTMLInputElement | null): HTMLElement | undefined {
  const [layer, setLayer] = useState<HTMLElement>();

  useClientLayoutEffect(() => {
    if (!input) return;
    let release: (() => void) | undefined;
    const settle = () => {
      const [claimed, releaseClaimed] = claimLayer(containerOf(input));
      release?.();
      release = releaseClaimed;
      setLayer(claimed);
      return claimed;
    };
    settle();
    // The container can change: Bootstrap gives a modal its role only as it opens.
    const refresh = () => uncover(settle());
    const stopListening = listen(input, { focus: refresh, keydown: refresh });
    return () => {
      stopListening();
      release?.();
    };
  }, [input]);

  return layer;
}
