import { autoUpdate } from '@floating-ui/react';
import { useRef, type RefObject } from 'react';
import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';
import type { Markup } from '../props.js';
import { placePopup } from './placePopup.js';

/** Set from script, so that the popup is placed with no stylesheet. */
const FLOATING = { position: 'fixed', inset: '0 auto auto 0', margin: 0, boxSizing: 'border-box' };

/** Lifts the popup into the top layer, and keeps it beside its anchor as the page or its `content` changes. */
export function usePlacement(
  ref: RefObject<HTMLElement | null>,
  anchor: HTMLElement | null | undefined,
  placement: Markup['placement'],
  content: readonly unknown[],
): void {
  const place = useRef<() => void>(undefined);

  // This comes first so that a popup is placed once as it opens, by `autoUpdate`.
  useClientLayoutEffect(() => place.current?.(), content);

  useClientLayoutEffect(() => {
    const popup = ref.current;
    if (!popup || !anchor) return;
    Object.assign(popup.style, FLOATING);
    // `autoUpdate` measures at once, which would lay the rows out in the page and then again above it.
    raise(popup, anchor);
    place.current = () => {
      raise(popup, anchor);
      placePopup(popup, anchor, placement);
    };
    const stop = autoUpdate(anchor, popup, place.current);
    const stopHiding = hideWithAnchor(popup, anchor);
    return () => {
      place.current = undefined;
      stop();
      stopHiding?.();
    };
  }, [ref, anchor, placement]);
}

/** What enters the top layer last lies on top, so a popup in a closed dialog waits for that to open. */
function raise(popup: HTMLElement, anchor: HTMLElement) {
  // jsdom would hide a popover for good.
  if (!('showPopover' in popup && popup.isConnected)) return;
  if (anchor.checkVisibility?.() === false) popup.popover = null;
  else if (!popup.matches(':popover-open')) {
    popup.popover = 'manual';
    popup.showPopover();
  }
}

/** No scroller clips the top layer, so the popup is hidden while its anchor is out of sight. */
function hideWithAnchor({ style }: HTMLElement, anchor: HTMLElement) {
  // Where nothing is laid out, as in jsdom, there is no observer either.
  if (!anchor.ownerDocument.documentElement.offsetWidth || typeof IntersectionObserver === 'undefined')
    return;
  const observer = new IntersectionObserver((entries) => {
    style.visibility = entries.at(-1)?.isIntersecting ? '' : 'hidden';
  });
  observer.observe(anchor);
  return () => observer.disconnect();
}
