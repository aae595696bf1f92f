import { defaultRangeExtractor, measureElement, useVirtualizer, type Range } from '@tanstack/react-virtual';
import { useCallback, useRef, useState, type RefObject } from 'react';
import type { Combobox } from '../../combobox/index.js';
import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';
import { useHeightWhileDragged } from './useHeightWhileDragged.js';

/** How many rows are drawn beyond each edge, so that a scroll does not outrun them. */
const OVERSCAN = 4;

/**
 * The most pixels that unmeasured rows are taken to fill. Browsers cut an element off at 17 million CSS pixels or
 * 33 million of the screen's, so a longer list starts from smaller estimates, which each row corrects when it is drawn.
 */
const MAX_HEIGHT = 8_000_000;

const estimateFor = (rowHeight: number, count: number) => Math.min(rowHeight, MAX_HEIGHT / count);

/** What the list measures with one row drawn, in pixels. */
interface Sample {
  rowHeight: number;
  padding: number;
  listHeight: number;
  scrollTop: number;
}

const GUESS: Sample = { rowHeight: 36, padding: 0, listHeight: 0, scrollTop: 0 };

export type RowWindow = ReturnType<typeof useRowWindow>;

/** Which rows of a long list to draw, and where. One is drawn first, to tell what the rest will measure. */
export function useRowWindow(
  list: RefObject<HTMLElement | null>,
  { api, controller }: Combobox,
  isOn: boolean,
) {
  const { rows, query, highlightedIndex } = api;
  const [sample, setSample] = useState<Sample>();
  const { rowHeight, padding, listHeight, scrollTop } = sample ?? GUESS;
  const estimate = estimateFor(rowHeight, rows.length);
  const isReady = isOn && sample !== undefined;

  // The highlighted row is always drawn, as `aria-activedescendant` points at it.
  const rangeExtractor = useCallback(
    (range: Range) => {
      const indexes = new Set([...defaultRangeExtractor(range), highlightedIndex]);
      return [...indexes].filter((index) => index >= 0).sort((a, b) => a - b);
    },
    [highlightedIndex],
  );

  const virtualizer = useVirtualizer<HTMLElement, HTMLElement>({
    enabled: isReady,
    count: isReady ? rows.length : 0,
    getScrollElement: () => list.current,
    estimateSize: () => estimate,
    // A hidden row measures 0. Measures are rounded, so one within a pixel of the sample counts as equal to it.
    measureElement(...measuring) {
      const height = measureElement(...measuring);
      return height === 0 || Math.abs(height - rowHeight) < 1 ? rowHeight : height;
    },
    initialRect: { width: 0, height: listHeight },
    initialOffset: scrollTop,
    overscan: OVERSCAN,
    scrollMargin: padding,
    scrollPaddingStart: padding,
    scrollPaddingEnd: padding,
    rangeExtractor,
    // A scrollbar dragged to the end stays there, though the last rows turn out taller.
    anchorTo: 'end',
  });

  // A list that is not displayed has none.
  const items = virtualizer.getVirtualItems();
  const scrolledTo = useRef<string>(undefined);
  const target = `${highlightedIndex} ${query}`;

  // The popup gets its look and width after its list's first effects, so the sample waits for a second commit.
  const [isPlaced, setIsPlaced] = useState(false);
  useClientLayoutEffect(() => {
    if (!isOn) return setSample(undefined);
    if (!isPlaced) return setIsPlaced(true);
    if (sample || !list.current) return;
    // A list that has only grown stays where it is. Any other starts on its highlighted row.
    setSample(
      takeSample(list.current, rows.length, scrolledTo.current === target ? undefined : highlightedIndex),
    );
  }, [list, isOn, isPlaced, sample, target, highlightedIndex, rows.length]);

  // `useListScroll` scrolls once. The virtualizer keeps the row in view while its neighbours are measured.
  useClientLayoutEffect(() => {
    if ((isOn && items.length === 0) || scrolledTo.current === target) return;
    const align = scrolledTo.current === undefined ? 'center' : 'auto';
    scrolledTo.current = target;
    const isByKey = highlightedIndex >= 0 && controller.store.getLastReason() !== 'pointer';
    if (isReady && isByKey) virtualizer.scrollToIndex(highlightedIndex, { align });
  });

  const lone = Math.max(highlightedIndex, 0);
  const total = isReady ? virtualizer.getTotalSize() : rows.length * estimate;
  const height = useHeightWhileDragged(list, total, () =>
    virtualizer.scrollToIndex(rows.length - 1, { align: 'end' }),
  );
  return {
    height,
    places:
      items.length > 0
        ? items.map(({ index, start }) => ({ index, top: start - padding }))
        : [{ index: lone, top: lone * estimate }],
    measure: isReady ? virtualizer.measureElement : undefined,
  };
}

function takeSample(list: HTMLElement, count: number, centredIndex: number | undefined): Sample {
  // With no stylesheet, or no limit to its height, the list would not scroll and every row would be in view.
  if (list.clientHeight > 0 && list.clientHeight >= list.scrollHeight) {
    Object.assign(list.style, { maxHeight: '80vh', overflowY: 'auto' });
  }
  const rowHeight = heightOf(list.querySelector('[role=option]')) || GUESS.rowHeight;
  const padding = parseFloat(getComputedStyle(list).paddingTop) || 0;
  const listHeight = list.clientHeight;
  const scrollTop =
    centredIndex === undefined
      ? list.scrollTop
      : Math.max(0, (centredIndex + 0.5) * estimateFor(rowHeight, count) - listHeight / 2);
  return { rowHeight, padding, listHeight, scrollTop };
}

/** `offsetHeight` is rounded, which adds up over many rows. The rectangle is exact, unless a transform scales it. */
function heightOf(row: HTMLElement | null): number {
  if (!row) return 0;
  const { height } = row.getBoundingClientRect();
  return Math.abs(height - row.offsetHeight) < 1 ? height : row.offsetHeight;
}
