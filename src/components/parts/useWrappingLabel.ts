import { useState, type RefObject } from 'react';
import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';

/**
 * The text of the input's labels, when one of them wraps the component. Browsers name the input from all
 * that a label holds, which would take in our buttons, rows and status.
 */
export function useWrappingLabel(root: RefObject<HTMLElement | null>, input: HTMLInputElement | null) {
  const [label, setLabel] = useState<string>();

  useClientLayoutEffect(() => {
    const textOf = (node: Node): string => {
      if (node.nodeType === node.TEXT_NODE) return node.nodeValue ?? '';
      if (node === root.current || (node as Element).matches?.('[aria-hidden=true],[hidden]')) return ' ';
      const { ariaLabel, alt } = node as HTMLImageElement;
      return ariaLabel ?? alt ?? [...node.childNodes].map(textOf).join('');
    };
    const labels = root.current?.closest('label') ? [...(input?.labels ?? [])] : [];
    const text = labels.map(textOf).join(' ').replace(/\s+/g, ' ').trim() || undefined;
    if (text !== label) setLabel(text);
  });

  return label;
}
