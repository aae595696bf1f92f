/** Calls `work` once the effects of the current render have all run, before it is painted. Returns how to cancel. */
export function afterEffects(work: () => void): () => void {
  let isWanted = true;
  queueMicrotask(() => isWanted && work());
  return () => void (isWanted = false);
}

/** Calls `work` once the next frame has been painted. Returns how to cancel. */
export function afterPaint(work: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const frame = requestAnimationFrame(() => (timer = setTimeout(work)));
  return () => {
    cancelAnimationFrame(frame);
    clearTimeout(timer);
  };
}
