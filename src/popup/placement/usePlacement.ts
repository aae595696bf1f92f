import { autoUpdate } from '@floating-ui/react';
import type { RefObject } from 'react';
import { reveal } from '../../combobox/index.js';
import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';
import { whileHidden } from '../look/undoRules.js';
import { isLaidOut } from '../isLaidOut.js';
import type { Placement, TrackSpot } from '../markup.js';
import { createPlacer, shareWidth, type Anchors } from './placePopup.js';
import { raise } from './raise.js';
import { watchSize } from './watchSize.js';

/** Set from script, so that the popup is placed with no stylesheet. */
const FLOATING = {
  position: 'fixed',
  inset: '0 auto auto 0',
  margin: 0,
  boxSizing: 'border-box',
  maxHeight: '',
};

/** Lifts the popup into the top layer, and keeps it beside its anchor. */
export function usePlacement(
  ref: RefObject<HTMLElement | null>,
  anchor: HTMLElement | null | undefined,
  input: HTMLElement | null,
  placement: Placement,
  overlay: string,
  trackSpot?: TrackSpot,
): void {
  useClientLayoutEffect(() => {
    const popup = ref.current;
    if (!popup || !anchor || !input) return;
    Object.assign(popup.style, FLOATING);
    popup.dataset.placement = placement;
    return keepPlaced(popup, { anchor, input }, placement, trackSpot);
  }, [ref, anchor, input, placement, overlay, trackSpot]);
}

function keepPlaced(popup: HTMLElement, anchors: Anchors, placement: Placement, trackSpot?: TrackSpot) {
  const { anchor } = anchors;
  const spot = trackSpot?.(popup, update);
  let place: (() => Promise<void>) | undefined;
  let retry = 0;

  /** Readies the popup while it is hidden, so that its rows are laid out once, at their final width. */
  function prepare() {
    popup.style.maxHeight = '';
    const ownLimit = getComputedStyle(popup).maxHeight;
    const isRefused = 'showPopover' in popup && !popup.hasAttribute('popover') && !raise(popup);
    if (isRefused) retry ||= requestAnimationFrame(restart);
    shareWidth(popup, anchor, anchor);
    return createPlacer(popup, { ...anchors, spot }, placement, ownLimit);
  }

  function restart() {
    place = whileHidden(popup, prepare);
    void place().then(revealHighlight);
  }

  /** The row was brought into view before the list had shrunk to its room. */
  function revealHighlight() {
    const row = popup.querySelector<HTMLElement>('[data-highlighted]');
    if (row) reveal(row, anchor);
  }

  function update() {
    // Where nothing is laid out, as in jsdom, there is nothing to place.
    if (!isLaidOut(anchor.ownerDocument)) return;
    // What enters the top layer last lies on top, so a popup in a closed dialog waits for that to open.
    if (anchor.getClientRects().length === 0) return wait();
    if (!place) return restart();
    shareWidth(popup, anchor);
    void place();
  }

  function wait() {
    place = undefined;
    popup.removeAttribute('popover');
    popup.style.visibility = 'hidden';
  }

  // Measuring the anchor lays the page out, which is quicker without rows that are about to move.
  const stop = whileHidden(popup, () => autoUpdate(anchor, null, update));
  const stopWatching = watchSize(popup, update);
  return () => {
    stop();
    spot?.stop();
    stopWatching?.();
    cancelAnimationFrame(retry);
    popup.removeAttribute('popover');
  };
}
