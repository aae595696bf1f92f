import { useEffect } from 'react';
import { listen, listenWhileFocused } from '../../combobox/index.js';

/**
 * Keeps the field's height during a press that takes the focus from it. Leaving may add a line of tags, which would
 * move the pressed button from under the pointer before its click.
 */
export function useSteadyHeight(input: HTMLInputElement | null): void {
  useEffect(() => {
    const root = input?.closest<HTMLElement>('.suggestible-input');
    if (!input || !root) return;
    let release: (() => void) | undefined;

    const stopListening = listenWhileFocused(input, input.ownerDocument, {
      mousedown(event) {
        release?.();
        if (event.button > 0 || event.composedPath().includes(root)) return;
        Object.assign(root.style, { height: getComputedStyle(root).height, overflow: 'clip' });
        const end = () => release?.();
        // A `<select>` or a drag sends no `mouseup`.
        const stopWaiting = listen(input.ownerDocument, {
          mouseup: end,
          dragstart: end,
          keydown: end,
          mousemove: ({ buttons }) => buttons || end(),
        });
        release = () => {
          release = undefined;
          stopWaiting();
          Object.assign(root.style, { height: '', overflow: '' });
        };
      },
    });
    return () => {
      stopListening();
      release?.();
    };
  }, [input]);
}
