/** The element with an id in the input's own document or shadow root. */
export const findNear = (input: Element, id: string) =>
  (input.getRootNode() as Partial<Document>).getElementById?.(id) ?? null;

/** An element and its ancestors, short of those that hold the input too: scrolling these never moves the page. */
export function scrollersAround(element: HTMLElement | null, input: Element): HTMLElement[] {
  return !element || element.contains(input)
    ? []
    : [element, ...scrollersAround(element.parentElement, input)];
}

/** Scrolls the list just far enough to show a row, within the list's `scroll-padding`. */
export function reveal(option: HTMLElement, input: Element): void {
  // A section's first row brings the title with it.
  const title = option.matches('[role=group] > :first-child') && option.parentElement?.previousElementSibling;
  for (const scroller of scrollersAround(option.parentElement, input)) {
    if (scroller.scrollHeight <= scroller.clientHeight) continue;
    const box = scroller.getBoundingClientRect();
    // Rectangles are in the viewport's pixels, and scrolling in the element's own.
    const scale = box.height / scroller.offsetHeight;
    const style = getComputedStyle(scroller);
    const inside = (y: number) => (y - box.top) / scale - scroller.clientTop;
    const top = inside((title || option).getBoundingClientRect().top);
    const bottom = inside(option.getBoundingClientRect().bottom);
    const above = top - (parseFloat(style.scrollPaddingTop) || 0);
    const below = bottom - scroller.clientHeight + (parseFloat(style.scrollPaddingBottom) || 0);
    if (above < 0) scroller.scrollTop += above;
    else if (below > 0) scroller.scrollTop += Math.min(above, below);
  }
}
