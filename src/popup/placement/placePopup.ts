import {
  computePosition,
  flip,
  hide,
  offset,
  shift,
  size,
  type Rect,
  type ReferenceElement,
} from '@floating-ui/react';
import type { Placement, Spot } from '../markup.js';
import { cutHole } from './cutHole.js';
import { fromOwnBox, isRootShifted } from './fromOwnBox.js';
import { rectZoom, zoomedViewport } from './zoom.js';

/** Pixels between the input and the list. */
const GAP = 6;

/** Pixels kept free above and below, at the edge of the viewport. */
const EDGE = 8;

/** With this many pixels, about five rows, the list scrolls where it is and does not change sides. */
const FAIR_ROOM = 200;

export const ANCHOR_WIDTH = '--suggestible-anchor-width';

export interface Anchors {
  /** What the popup lines up with: the input, or a box around it. */
  anchor: HTMLElement;
  input: HTMLElement;
  spot?: Spot;
}

/** A box that fills much of the screen, as many tags do, leaves no room above it. Only its end counts, from the input. */
function referenceOf(anchor: HTMLElement, input: HTMLElement): ReferenceElement {
  const box = anchor.getBoundingClientRect();
  const viewport = anchor.ownerDocument.defaultView?.visualViewport;
  if (!viewport || box.height < viewport.height / 3) return anchor;
  const { top } = input.getBoundingClientRect();
  return {
    contextElement: anchor,
    getBoundingClientRect: () => new DOMRect(box.x, top, box.width, box.bottom - top),
  };
}

/**
 * Returns a function that puts the popup above or below its anchor, flipped, shrunk and shifted to stay in
 * the viewport. It writes to the element, so scrolling renders nothing, and where nothing moved it writes
 * the same values, which costs no layout. `ownLimit` is the `max-height` that the page gave the popup.
 */
export function createPlacer(
  popup: HTMLElement,
  { anchor, input, spot }: Anchors,
  placement: Placement,
  ownLimit: string,
) {
  const { style, dataset } = popup;
  let room = Infinity;

  const middlewareIn = (rootBoundary: Rect | undefined) => [
    (rootBoundary || isRootShifted(popup)) && fromOwnBox,
    offset(GAP),
    flip(({ rects: { floating } }) => {
      // A popup that fills its room would be taller if it could.
      const wanted = floating.height > room - 0.5 ? FAIR_ROOM : Math.min(floating.height, FAIR_ROOM);
      return {
        rootBoundary,
        padding: EDGE + (wanted - floating.height) * rectZoom(popup),
        crossAxis: false,
        flipAlignment: false,
      };
    }),
    shift({ rootBoundary, padding: spot ? EDGE : 0 }),
    size({
      rootBoundary,
      padding: EDGE,
      apply({ availableHeight }) {
        room = Math.max(Math.floor(availableHeight), 0);
        style.maxHeight = /\d/.test(ownLimit) ? `min(${ownLimit}, ${room}px)` : `${room}px`;
      },
    }),
    // No scroller clips the top layer, so the popup is hidden while its anchor is out of sight.
    // That cannot be told where it and its scrollers are measured in different pixels.
    !rootBoundary && hide(),
  ];

  return async function place() {
    const middleware = middlewareIn(zoomedViewport(popup));
    const placed = await computePosition(spot ?? referenceOf(anchor, input), popup, {
      placement,
      strategy: 'fixed',
      middleware,
    });
    style.left = `${placed.x}px`;
    style.top = `${placed.y}px`;
    style.visibility = placed.middlewareData.hide?.referenceHidden ? 'hidden' : '';
    if (dataset.placement !== placed.placement) dataset.placement = placed.placement;
    if (dataset.overlay !== 'transparent')
      cutHole(popup.lastElementChild as HTMLElement, anchor, rectZoom(popup));
  };
}

/** Tells the stylesheet how wide the anchor is. A hidden popup has no zoom to read, so `zoomed` stands in. */
export function shareWidth(popup: HTMLElement, anchor: HTMLElement, zoomed = popup): void {
  popup.style.setProperty(ANCHOR_WIDTH, `${anchor.getBoundingClientRect().width / rectZoom(zoomed)}px`);
}
