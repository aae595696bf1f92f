import {
  elementScroll,
  observeElementOffset,
  observeElementRect,
  Virtualizer,
  type VirtualizerOptions,
} from '@tanstack/virtual-core';
import { useInsertionEffect, useMemo, useReducer, useRef } from 'react';
import { flushSync } from 'react-dom';
import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';

const SCROLLING = { observeElementRect, observeElementOffset, scrollToFn: elementScroll };

export type LateOptions = Omit<
  VirtualizerOptions<HTMLElement, HTMLElement>,
  keyof typeof SCROLLING | 'onChange'
>;

/**
 * A TanStack virtualizer for as long as there are options. Its own React hook makes one on the first render,
 * which a list would wait for. The methods with an underscore are those that it has for bindings like this
 * one, so its version is pinned.
 */
export function useLateVirtualizer(options: LateOptions | undefined) {
  const [, render] = useReducer((count) => count + 1, 0);
  const isCommitting = useRef(false);

  // An urgent change, such as a scroll, must show in its own frame. Within a commit it does so by itself.
  const onChange = (_: unknown, isUrgent: boolean) =>
    isUrgent && !isCommitting.current ? flushSync(render) : render();
  const all = options && { ...options, ...SCROLLING, onChange };
  const isOn = all !== undefined;
  // eslint-disable-next-line react-hooks/exhaustive-deps -- Later options are set on the same virtualizer.
  const virtualizer = useMemo(() => all && new Virtualizer(all), [isOn]);
  if (all) virtualizer?.setOptions(all);

  useInsertionEffect(() => void (isCommitting.current = true));
  useClientLayoutEffect(() => virtualizer?._didMount(), [virtualizer]);
  useClientLayoutEffect(() => {
    virtualizer?._willUpdate();
    isCommitting.current = false;
  });
  return virtualizer;
}
