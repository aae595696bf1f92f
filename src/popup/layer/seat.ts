export type Container = Element | ShadowRoot;

/** The number of stylesheets, and how each layer's neighbours looked, when it took its seat. */
const seatedBeside = new WeakMap<Element, string>();

/**
 * Puts the layer in its container. Rules such as `> :not(:last-child)` count even a boxless child, so it
 * goes where it restyles no other. It looks for a new seat only if the page has changed since.
 */
export function seat(layer: HTMLElement, container: Container): void {
  const read = () => container.ownerDocument.styleSheets.length + describeNeighbours(layer, container);
  // Moving an open list would drop it from the top layer.
  if (
    layer.parentNode === container &&
    (layer.querySelector('[popover]') || read() === seatedBeside.get(layer))
  )
    return;

  layer.remove();
  const alone = read();
  const isUnnoticed = [null, container.firstChild, container.lastElementChild].some((next) => {
    container.insertBefore(layer, next);
    return read() === alone;
  });
  if (!isUnnoticed) container.append(layer);
  seatedBeside.set(layer, read());
}

function describeNeighbours(layer: Element, container: Container) {
  const children = [...container.children].filter((child) => child !== layer);
  return [...new Set([...children.slice(0, 2), ...children.slice(-2)])]
    .map((child) => getComputedStyle(child))
    .map((style) => [
      style.display,
      style.margin,
      style.padding,
      style.borderWidth,
      style.borderRadius,
      style.backgroundColor,
    ])
    .join();
}
