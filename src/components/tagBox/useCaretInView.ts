import { hasFocus } from '../../combobox/index.js';
import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';

/** New tags push the input down, and on a phone off the screen. This brings it back while it is in use. */
export function useCaretInView(input: HTMLInputElement | null, tagCount: number): void {
  useClientLayoutEffect(() => {
    // jsdom has no scrolling.
    if (input && hasFocus(input)) input.scrollIntoView?.({ block: 'nearest' });
  }, [input, tagCount]);
}
