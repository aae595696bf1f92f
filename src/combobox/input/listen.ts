type Listeners = { [Type in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Type]) => unknown };

/** Listens in the capture phase, where no handler can stop the event first. Returns how to stop. */
export function listen(target: EventTarget | null, listeners: Listeners): () => void {
  const entries = Object.entries(listeners) as [string, EventListener][];
  for (const [type, listener] of entries) target?.addEventListener(type, listener, true);
  return () => entries.forEach(([type, listener]) => target?.removeEventListener(type, listener, true));
}
