import { autoUpdate } from '@floating-ui/dom';
import type { RefObject } from 'react';
import { reveal } from '../../combobox/index.js';
import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';
import { afterEffects, afterPaint } from '../later.js';
import { whileHidden } from '../look/undoRules.js';
import { isLaidOut } from '../isLaidOut.js';
import type { Placement } from '../markup.js';
import { hangBelow } from './hangBelow.js';
import { createPlacer, shareWidth } from './placePopup.js';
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
  placement: Placement,
  overlay: string,
): void {
  useClientLayoutEffect(() => {
    const popup = ref.current;
    if (!popup || !anchor) return;
    Object.assign(popup.style, FLOATING);
    popup.dataset.placement = placement;
    return keepPlaced(popup, anchor, placement);
  }, [ref, anchor, placement, overlay]);
}

function keepPlaced(popup: HTMLElement, anchor: HTMLElement, placement: Placement) {
  let place: (() => Promise<void>) | undefined;
  /** Whether the list may yet shrink to its room, and so lose sight of its highlighted row. */
  let mayShrink = false;
  let retry = 0;
  let stopFollowing: (() => void) | undefined;

  /** Readies the popup while it is hidden, so that its rows are laid out once, at their final width. */
  function prepare() {
    popup.style.maxHeight = '';
    const ownLimit = getComputedStyle(popup).maxHeight;
    const isRefused = 'showPopover' in popup && !popup.hasAttribute('popover') && !raise(popup);
    if (isRefused) retry ||= requestAnimationFrame(restart);
    shareWidth(popup, anchor, anchor);
    mayShrink = true;
    return createPlacer(popup, anchor, placement, ownLimit);
  }

  function restart() {
    place = undefined;
    update();
  }

  function revealHighlight() {
    const row = popup.querySelector<HTMLElement>('[data-highlighted]');
    if (row) reveal(row, anchor);
  }

  function update() {
    // Where nothing is laid out, as in jsdom, there is nothing to place.
    if (!isLaidOut(anchor.ownerDocument)) return;
    // What enters the top layer last lies on top, so a popup in a closed dialog waits for that to open.
    if (!hasBox(anchor)) return wait();
    if (place) shareWidth(popup, anchor);
    else place = whileHidden(popup, prepare);
    void place().then(mayShrink ? revealHighlight : undefined);
    mayShrink = false;
  }

  function wait() {
    place = undefined;
    popup.removeAttribute('popover');
    popup.style.visibility = 'hidden';
  }

  function follow() {
    const stops = [autoUpdate(anchor, null, update), watchSize(popup, update)];
    stopFollowing = () => stops.forEach((stop) => stop?.());
  }

  // Measuring the anchor lays the page out, which is quicker without rows that are about to move.
  place = whileHidden(popup, () =>
    isLaidOut(anchor.ownerDocument) && hasBox(anchor) ? prepare() : undefined,
  );
  if (!place) follow();
  else {
    // By then every effect of this render has run, and any may move the anchor.
    stopFollowing = afterEffects(() => {
      if (!hangBelow(popup, anchor, placement)) return follow();
      mayShrink = false;
      stopFollowing = afterPaint(follow);
    });
  }

  return () => {
    stopFollowing?.();
    cancelAnimationFrame(retry);
    popup.removeAttribute('popover');
  };
}

const hasBox = (element: Element) => element.getClientRects().length > 0;
