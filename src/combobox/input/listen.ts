import { hasFocus } from './inspect.js';

type Listeners = { [Type in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Type]) => unknown };

/** Listens in the capture phase, where no handler can stop the event first. Returns how to stop. */
export function listen(target: EventTarget | null, listeners: Listeners): () => void {
  const entries = Object.entries(listeners) as [string, EventListener][];
  for (const [type, listener] of entries) target?.addEventListener(type, listener, true);
  return () => entries.forEach(([type, listener]) => target?.removeEventListener(type, listener, true));
}

/** Listens to something that many inputs share only while this one has the focus, so that the others cost nothing. */
export function listenWhileFocused(
  input: HTMLElement,
  target: EventTarget | null,
  listeners: Listeners,
): () => void {
  let stop: (() => void) | undefined;
  const release = () => stop?.();
  function start() {
    release();
    stop = listen(target, listeners);
  }

  if (hasFocus(input)) start();
  const stopWatching = listen(input, { focus: start, blur: release });
  return () => {
    release();
    stopWatching();
  };
}
