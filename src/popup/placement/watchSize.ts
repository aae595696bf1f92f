/**
 * Calls `update` when a change of the popup's size may move it. Most keys change only the height of a list
 * that hangs below its anchor with room to spare, and for those `autoUpdate` would place it again in vain.
 */
export function watchSize(popup: HTMLElement, update: () => void): (() => void) | undefined {
  if (typeof ResizeObserver === 'undefined') return;
  let last: DOMRectReadOnly | undefined;
  let frame = 0;

  const observer = new ResizeObserver(([entry]) => {
    const { width, height } = entry!.contentRect;
    const isSameWidth = width === (last?.width ?? width);
    const isSameHeight = height === last?.height;
    last = entry!.contentRect;
    if (isSameWidth && (isSameHeight || hangsFreely(popup))) return;
    // Placing may resize the popup, which is an error while its last resize is being reported.
    observer.unobserve(popup);
    frame = requestAnimationFrame(() => observer.observe(popup));
    update();
  });
  observer.observe(popup);
  return () => {
    observer.disconnect();
    cancelAnimationFrame(frame);
  };
}

/** A `max-height` that is not a plain length holds one of the page's own, and counts as no room. */
const hangsFreely = ({ dataset, style, offsetHeight }: HTMLElement) =>
  dataset.placement?.startsWith('bottom') && offsetHeight < parseFloat(style.maxHeight);
