import { defaultRangeExtractor, measureElement, type Range } from '@tanstack/virtual-core';
import { useCallback, useRef, useState, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import type { Combobox } from '../../combobox/index.js';
import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';
import { afterEffects, afterPaint } from '../later.js';
import { firstIndexes, GUESSED_HEIGHT, placeFirstRows, type Sample } from './firstRows.js';
import { useLateVirtualizer, type LateOptions } from './useLateVirtualizer.js';

/** How many rows are drawn beyond each edge, so that a scroll does not outrun them. */
const OVERSCAN = 4;

/** Which rows of a long list to draw, and where. */
export interface RowWindow {
  height: number;
  /** Rows with no `top` follow one another. */
  places: { index: number; top?: number }[];
  /** The `ref` for each row, once the virtualizer places them. */
  measure?: (row: HTMLElement | null) => void;
}

/**
 * Windows a long list. The first frame needs only the rows around the highlighted one, which the browser
 * lays out by itself. The virtualizer starts once that frame is painted, and keeps those rows where they are.
 */
export function useRowWindow(
  list: RefObject<HTMLElement | null>,
  { api, controller: { store } }: Combobox,
  isOn: boolean,
): RowWindow {
  const { query, highlightedIndex } = api;
  const count = api.rows.length;
  const [sample, setSample] = useState<Sample>();
  const isReady = isOn && sample !== undefined;

  // The highlighted row is always drawn, as `aria-activedescendant` points at it.
  const rangeExtractor = useCallback(
    (range: Range) => {
      const indexes = new Set([...defaultRangeExtractor(range), highlightedIndex]);
      return [...indexes].filter((index) => index >= 0).sort((a, b) => a - b);
    },
    [highlightedIndex],
  );
  const virtualizer = useLateVirtualizer(
    isReady ? { ...optionsFor(list, sample), count, rangeExtractor } : undefined,
  );

  const followed = useRef<string>(undefined);
  /** The row to scroll to. There is none if the list has only grown, or the pointer has led the way. */
  const takeTarget = useCallback(() => {
    const target = `${highlightedIndex} ${query}`;
    const isNew = followed.current !== target;
    followed.current = target;
    return isNew && highlightedIndex >= 0 && store.getLastReason() !== 'pointer'
      ? highlightedIndex
      : undefined;
  }, [store, highlightedIndex, query]);

  useClientLayoutEffect(() => {
    if (!isOn) return setSample(undefined);
    if (sample) return;
    // The popup gets its look and width after its list's effects.
    let cancel = afterEffects(() => {
      const first = placeFirstRows(list.current!, count, takeTarget());
      const start = () => flushSync(() => setSample(first.sample));
      if (first.isFilled) cancel = afterPaint(start);
      else start();
    });
    return () => cancel();
  }, [list, isOn, sample, count, takeTarget]);

  // The shared scrolling goes by where a row is now. This follows it while the rows around it are measured.
  useClientLayoutEffect(() => {
    const index = isOn === isReady ? takeTarget() : undefined;
    if (index !== undefined) virtualizer?.scrollToIndex(index);
  });

  if (!virtualizer) {
    const places = firstIndexes(count, highlightedIndex).map((index) => ({ index }));
    return { height: count * GUESSED_HEIGHT, places };
  }
  const inView = virtualizer.getVirtualItems();
  // A list that is not displayed has no rows in view.
  const items = inView.length > 0 ? inView : [virtualizer.measurementsCache[Math.max(highlightedIndex, 0)]!];
  return {
    height: virtualizer.getTotalSize(),
    places: items.map(({ index, start }) => ({
      index,
      top: start - virtualizer.options.scrollMargin,
    })),
    measure: virtualizer.measureElement,
  };
}

/** What lets the virtualizer go on from the first rows without moving them. */
function optionsFor(
  list: RefObject<HTMLElement | null>,
  { heightAt, padding, listHeight }: Sample,
): Omit<LateOptions, 'count'> {
  return {
    getScrollElement: () => list.current,
    estimateSize: heightAt,
    // Measures are rounded, and one that is only the estimate rounded would move every later row for nothing.
    measureElement(row, entry, virtualizer) {
      const height = measureElement(row, entry, virtualizer);
      const estimate = heightAt(virtualizer.indexFromElement(row));
      return Math.abs(height - estimate) < 1 ? estimate : height;
    },
    initialRect: { width: 0, height: listHeight },
    initialOffset: () => list.current?.scrollTop ?? 0,
    overscan: OVERSCAN,
    scrollMargin: padding,
    scrollPaddingStart: padding,
    scrollPaddingEnd: padding,
    // A scrollbar dragged to the end stays there, though the last rows turn out taller.
    anchorTo: 'end',
  };
}
