import { belongsToInputMethod, hasFocus } from './inspect.js';
import { listen } from './listen.js';

/**
 * Radix hears Escape on the document, before the input does, and closes its dialog unless the event is
 * prevented. Preventing it that early would look like a veto from the user's own `onKeyDown`. So the
 * event only reads as prevented on its way down, and is itself again when it reaches the input.
 */
export function claimEscape(input: HTMLInputElement, isOurs: () => boolean): () => void {
  let stopClaiming: (() => void) | undefined;
  const release = () => stopClaiming?.();

  // The window is listened to only while the input has the focus.
  function claim() {
    release();
    stopClaiming = listen(input.ownerDocument.defaultView, {
      keydown(event) {
        if (event.key !== 'Escape' || !(isOurs() || belongsToInputMethod(event))) return;
        Object.defineProperty(event, 'defaultPrevented', { value: true, configurable: true });
      },
    });
  }

  if (hasFocus(input)) claim();
  const stopListening = listen(input, {
    focus: claim,
    blur: release,
    keydown: (event) => Reflect.deleteProperty(event, 'defaultPrevented'),
  });
  return () => {
    release();
    stopListening();
  };
}
