import { useEffect, useState, type RefObject } from 'react';
import { listen } from '../../combobox/index.js';
import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';

/** Within this many pixels of the end, the box takes its true height. One pixel of a thumb may be thousands. */
const NEAR_END = 2000;

/**
 * The height for the box of rows. It stays as it is while the list's scrollbar is held, until the thumb nears
 * the end. Chromium drops each move of a thumb at which the height has changed, as measuring uneven rows makes it.
 */
export function useHeightWhileDragged(
  ref: RefObject<HTMLElement | null>,
  height: number,
  scrollToEnd: () => void,
): number {
  const [held, setHeld] = useState<{ height: number; wasAtEnd?: boolean }>();

  useEffect(() => {
    const list = ref.current;
    if (!list) return;
    const release = () => setHeld(undefined);
    const stops = [
      listen(list, { mousedown: ({ target }) => target === list && setHeld({ height }) }),
      listen(list.ownerDocument, { mouseup: release, keydown: release }),
    ];
    return () => stops.forEach((stop) => stop());
  }, [ref, height]);

  useClientLayoutEffect(() => {
    const list = ref.current;
    if (!list || !held) return;
    if (held.wasAtEnd) {
      setHeld({ height });
      return scrollToEnd();
    }
    const distance = list.scrollHeight - list.scrollTop - list.clientHeight;
    if (held.height !== height && distance < NEAR_END) setHeld({ height, wasAtEnd: distance < 2 });
  });

  return held?.height ?? height;
}
