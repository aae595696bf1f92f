import type { Middleware } from '@floating-ui/react';
import { rectZoom } from './zoom.js';

/** Floating UI takes any space to the left of `<html>` for a scrollbar, though it may be a centred page's margin. */
export function isRootShifted({ ownerDocument: { documentElement: root } }: Element): boolean {
  return Math.abs(root.getBoundingClientRect().left + root.scrollLeft) >= 1;
}

/**
 * Finds the anchor by its distance from the popup, whose position is known. That holds where rectangles
 * mislead: beside a shifted root, and in WebKit under CSS `zoom` on a scrolled page.
 */
export const fromOwnBox: Middleware = {
  name: 'fromOwnBox',
  fn({ rects, elements: { reference, floating } }) {
    const [anchor, popup] = [reference.getBoundingClientRect(), floating.getBoundingClientRect()];
    const x = (parseFloat(floating.style.left) || 0) + (anchor.left - popup.left) / rectZoom(floating);
    const y = (parseFloat(floating.style.top) || 0) + (anchor.top - popup.top) / rectZoom(floating);
    const isRight = Math.hypot(x - rects.reference.x, y - rects.reference.y) < 1;
    return isRight ? {} : { reset: { rects: { ...rects, reference: { ...rects.reference, x, y } } } };
  },
};
