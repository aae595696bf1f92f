import { defaultRangeExtractor, useVirtualizer, type Range } from '@tanstack/react-virtual';
import { useCallback, useRef, useState, type RefObject } from 'react';
import type { Combobox } from '../../combobox/index.js';
import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';

/** A row's height in pixels, until one has been measured. */
const GUESSED_HEIGHT = 36;

/** How many rows are drawn beyond each edge, so that a scroll does not outrun them. */
const OVERSCAN = 4;

export type RowWindow = ReturnType<typeof useRowWindow>;

/** Which rows of a long list to draw, and where. One row is drawn first, to tell what the rest will measure. */
export function useRowWindow(
  list: RefObject<HTMLElement | null>,
  { api, controller }: Combobox,
  isOn: boolean,
) {
  const { rows, query, highlightedIndex } = api;
  const [sample, setSample] = useState<{ height: number; padding: number }>();
  const { height = GUESSED_HEIGHT, padding = 0 } = sample ?? {};

  useClientLayoutEffect(() => {
    const row = isOn && !sample && list.current?.querySelector<HTMLElement>('[role=option]');
    if (!row) return;
    const padding = parseFloat(getComputedStyle(list.current!).paddingTop) || 0;
    setSample({ height: row.offsetHeight || GUESSED_HEIGHT, padding });
  }, [list, isOn, sample]);

  // The highlighted row is always drawn, as `aria-activedescendant` points at it.
  const rangeExtractor = useCallback(
    (range: Range) => {
      const indexes = new Set([...defaultRangeExtractor(range), highlightedIndex]);
      return [...indexes].filter((index) => index >= 0).sort((a, b) => a - b);
    },
    [highlightedIndex],
  );

  const isReady = isOn && sample !== undefined;
  const virtualizer = useVirtualizer<HTMLElement, HTMLElement>({
    enabled: isReady,
    count: isReady ? rows.length : 0,
    getScrollElement: () => list.current,
    estimateSize: () => height,
    overscan: OVERSCAN,
    scrollMargin: padding,
    scrollPaddingStart: padding,
    scrollPaddingEnd: padding,
    rangeExtractor,
  });

  // The shared scrolling goes by where a row is now. This follows it while the rows around it are measured.
  const followed = useRef<string>(undefined);
  useClientLayoutEffect(() => {
    const target = `${highlightedIndex} ${query}`;
    if ((isOn && !isReady) || followed.current === target) return;
    const align = followed.current === undefined ? 'center' : 'auto';
    followed.current = target;
    if (!isReady || highlightedIndex < 0 || controller.store.getLastReason() === 'pointer') return;
    virtualizer.scrollToIndex(highlightedIndex, { align });
  });

  const items = virtualizer.getVirtualItems();
  const first = Math.max(highlightedIndex, 0);
  return {
    height: isReady ? virtualizer.getTotalSize() : rows.length * height,
    places:
      items.length > 0
        ? items.map(({ index, start }) => ({ index, top: start - padding }))
        : [{ index: first, top: first * height }],
    measure: isReady ? virtualizer.measureElement : undefined,
  };
}
