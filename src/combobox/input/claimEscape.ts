import type { SyntheticEvent } from 'react';
import { belongsToInputMethod } from './inspect.js';
import { listen, listenWhileFocused } from './listen.js';

const NO_KEY = { key: 'Unidentified', code: '', keyCode: 0, which: 0 };

/** For each input, the element on which React listens for its events. */
const reactRoots = new WeakMap<EventTarget, EventTarget | null>();

/** Learns from any event of the input's where React listens. */
export function noteReactRoot(event: SyntheticEvent | undefined): void {
  // A design system's field may call its `onFocus` with no event.
  if (event?.nativeEvent) reactRoots.set(event.target, event.nativeEvent.currentTarget);
}

/**
 * Keeps an Escape that is ours from closing a dialog too. Dialogs hear the key before React does, so it cannot
 * be stopped in time, and preventing it that early would look like a veto from the user's own `onKeyDown`.
 * So the event is disguised for their listeners alone.
 */
export function claimEscape(input: HTMLInputElement, isOurs: () => boolean): () => void {
  const stopClaiming = listenWhileFocused(input, input.ownerDocument.defaultView, {
    keydown(event) {
      if (event.key !== 'Escape' || !(isOurs() || belongsToInputMethod(event))) return;
      // This works for Radix even where it shares the document with React's own listener, as in Next.js.
      Object.defineProperty(event, 'defaultPrevented', { value: true, configurable: true });
      hideKey(event, input);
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

/** Bootstrap ignores `defaultPrevented`. So only the input and React see the key, until a handler vetoes ours. */
function hideKey(event: KeyboardEvent, input: HTMLInputElement) {
  const root = reactRoots.get(input);
  if (!root) return;
  const isVetoed = () => event.eventPhase === event.BUBBLING_PHASE && event.defaultPrevented;
  const isSeen = () => [input, root, null].includes(event.currentTarget) || isVetoed();
  for (const [name, hidden] of Object.entries(NO_KEY)) {
    const real: unknown = Reflect.get(event, name);
    // Testing Library's events cannot be changed, and this does not throw for them.
    Reflect.defineProperty(event, name, { get: () => (isSeen() ? real : hidden), configurable: true });
  }
}
