import type { Markup } from '../props.js';
import { cutHole } from './cutHole.js';
import { measureViewport } from './measureViewport.js';

/** Pixels between the input and the list. */
const GAP = 6;

/** Pixels kept free above and below, at the edge of the viewport. */
const EDGE = 8;

/** With this many pixels, about five rows, the list scrolls where it is and does not change sides. */
const FAIR_ROOM = 200;

/**
 * Puts the popup above or below its anchor, flipped, shrunk and shifted to stay in the viewport. In the top
 * layer no ancestor can move or clip it, so Floating UI's `computePosition` would add 3 kB for nothing.
 * It writes to the element directly, so scrolling renders nothing.
 */
export function placePopup(
  popup: HTMLElement,
  anchor: HTMLElement,
  placement: Markup['placement'] = 'bottom-start',
) {
  const { style, dataset } = popup;
  const viewport = measureViewport(popup.ownerDocument);
  const target = anchor.getBoundingClientRect();
  // Rectangles are in the viewport's pixels, but CSS `zoom` scales the popup's own.
  const zoom = popup.currentCSSZoom || 1;
  const px = (length: number) => `${length / zoom}px`;

  // If its last limit or the viewport's edge holds it in, it is freed to be measured. That may move its scroll.
  const scrollers = [popup, ...popup.children].map((element) => [element, element.scrollTop] as const);
  if (style.maxHeight || popup.getBoundingClientRect().right > viewport.right - 1)
    Object.assign(style, { left: 0, maxHeight: '' });
  style.setProperty('--suggestible-anchor-width', px(target.width));
  const width = popup.offsetWidth * zoom;
  const height = popup.offsetHeight * zoom;

  const [preferred, alignment] = placement.split('-') as ['top' | 'bottom', string?];
  const other = preferred === 'top' ? 'bottom' : 'top';
  const room = {
    top: target.top - viewport.top - GAP - EDGE,
    bottom: viewport.bottom - target.bottom - GAP - EDGE,
  };
  const side = room[preferred] < Math.min(height, room[other], FAIR_ROOM) ? other : preferred;
  const shownHeight = Math.min(height, Math.max(room[side], 0));
  const top = side === 'top' ? target.top - GAP - shownHeight : target.bottom + GAP;

  const isRightAligned = (alignment === 'end') !== (getComputedStyle(popup).direction === 'rtl');
  const aligned = target.left + (target.width - width) * (alignment ? Number(isRightAligned) : 0.5);
  const left = Math.max(Math.min(aligned, viewport.right - width), viewport.left);

  Object.assign(style, {
    left: px(left - viewport.corner.x),
    top: px(top - viewport.corner.y),
    maxHeight: shownHeight < height ? px(shownHeight) : '',
  });
  for (const [element, scroll] of scrollers)
    if (scroll && element.scrollTop !== scroll) element.scrollTop = scroll;
  dataset.placement = placement.replace(preferred, side);
  if (dataset.overlay !== 'transparent') cutHole(popup.lastElementChild as HTMLElement, anchor, zoom);
}
