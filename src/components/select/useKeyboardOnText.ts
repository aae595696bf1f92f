import { useEffect } from 'react';
import { hasFocus, listen } from '../../combobox/index.js';

/** A tap on one of the buttons focuses the input. This keeps a phone's keyboard down until the text is tapped. */
export function useKeyboardOnText(input: HTMLInputElement | null): void {
  useEffect(() => {
    const root = input?.closest('.suggestible-input');
    if (!input || !root) return;
    let restoreMode: (() => void) | undefined;

    function lowerKeyboard(field: HTMLInputElement) {
      const mode = field.getAttribute('inputmode');
      field.inputMode = 'none';
      restoreMode = () => (mode === null ? field.removeAttribute('inputmode') : (field.inputMode = mode));
    }

    function allowKeyboard() {
      restoreMode?.();
      restoreMode = undefined;
    }

    const stopListening = listen(root, {
      pointerdown({ target, pointerType }) {
        if (target === input) allowKeyboard();
        else if (pointerType !== 'mouse' && !restoreMode && !hasFocus(input)) lowerKeyboard(input);
      },
      // A finger that scrolls the page focuses nothing.
      pointercancel: () => hasFocus(input) || allowKeyboard(),
      blur: allowKeyboard,
    });
    return () => {
      stopListening();
      allowKeyboard();
    };
  }, [input]);
}
