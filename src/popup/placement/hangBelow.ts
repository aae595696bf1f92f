import { drawnIn } from '../look/colours.js';
import type { Placement } from '../markup.js';
import { EDGE, GAP } from './placePopup.js';
import { zoomedViewport } from './zoom.js';

/**
 * Puts the popup straight below its anchor, and returns whether that settles it: the popup is as wide as the
 * anchor, and both are in full view. Most lists open so, and their first frame then needs no other placing.
 */
export function hangBelow(popup: HTMLElement, anchor: HTMLElement, placement: Placement): boolean {
  const viewport = popup.ownerDocument.defaultView?.visualViewport;
  const isPlain = placement.startsWith('bottom') && popup.dataset.overlay === 'transparent';
  if (!isPlain || viewport?.scale !== 1 || zoomedViewport(popup)) return false;

  const field = anchor.getBoundingClientRect();
  Object.assign(popup.style, { left: `${field.left}px`, top: `${field.bottom + GAP}px` });
  // Zoom, a transformed ancestor or a rule of the page may have taken it elsewhere.
  const { top, left, right, bottom } = popup.getBoundingClientRect();
  const isThere = Math.hypot(left - field.left, right - field.right, top - field.bottom - GAP) < 0.5;
  const fits = field.top >= 0 && left >= 0 && right <= viewport.width && bottom < viewport.height - EDGE - 1;
  return isThere && fits && isUncut(field, drawnIn(anchor));
}

/** Whether a rectangle lies within this element and those around it, where they cut off what overflows. */
function isUncut(field: DOMRect, around: Element | undefined): boolean {
  if (!around || around === around.ownerDocument.body) return true;
  if (getComputedStyle(around).overflow !== 'visible') {
    const { top, left, right, bottom } = around.getBoundingClientRect();
    if (field.top < top || field.left < left || field.right > right || field.bottom > bottom) return false;
  }
  return isUncut(field, drawnIn(around));
}
