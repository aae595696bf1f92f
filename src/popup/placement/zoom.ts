import { drawnIn } from '../look/colours.js';

/** The CSS `zoom` of an element and its ancestors together. */
export const totalZoom = (element: Element | undefined): number =>
  element ? (parseFloat(getComputedStyle(element).zoom) || 1) * totalZoom(drawnIn(element)) : 1;

/** How many pixels of a measured rectangle make one of the element's own. */
export const rectZoom = (element: Element) => element.currentCSSZoom || 1;

/**
 * Browsers with no `currentCSSZoom`, such as Safari, measure a zoomed element in its own pixels. For such
 * an element this is the viewport in the same pixels, and otherwise undefined.
 */
export function zoomedViewport(element: Element) {
  const zoom = element.currentCSSZoom === undefined ? totalZoom(element) : 1;
  const viewport = element.ownerDocument.defaultView?.visualViewport;
  if (zoom === 1 || !viewport) return undefined;
  const { offsetLeft, offsetTop, width, height } = viewport;
  return { x: offsetLeft / zoom, y: offsetTop / zoom, width: width / zoom, height: height / zoom };
}
