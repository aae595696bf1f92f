import { belongsToInputMethod } from './inspect.js';
import { listen, listenWhileFocused } from './listen.js';

/**
 * Radix hears Escape on the document, before the input does, and closes its dialog unless the event is
 * prevented. Preventing it that early would look like a veto from the user's own `onKeyDown`. So the
 * event only reads as prevented on its way down, and is itself again when it reaches the input.
 */
export function claimEscape(input: HTMLInputElement, isOurs: () => boolean): () => void {
  const stopClaiming = listenWhileFocused(input, input.ownerDocument.defaultView, {
    keydown(event) {
      if (event.key !== 'Escape' || !(isOurs() || belongsToInputMethod(event))) return;
      Object.defineProperty(event, 'defaultPrevented', { value: true, configurable: true });
    },
  });
  const stopRestoring = listen(input, {
    keydown: (event) => Reflect.deleteProperty(event, 'defaultPrevented'),
  });
  return () => {
    stopClaiming();
    stopRestoring();
  };
}
