import type { ReactElement, ReactNode } from 'react';
import { isLaidOut } from '../isLaidOut.js';

/** The props of `<MatchedText>`. */
export interface MatchedTextProps {
  text: string;
  /** The `[start, end)` parts to mark, in order. Default: none. */
  ranges?: readonly (readonly [number, number])[];
}

/**
 * The simulated documents that tests run in lay nothing out, and some do not know that a `<mark>` is inline.
 * Testing Library would then name the row for London "Lon don".
 */
function keepInline(mark: HTMLElement | null) {
  if (mark && !isLaidOut(mark.ownerDocument)) mark.style.display = 'inline';
}

/** A text with its matched parts in `<mark>` elements. */
export function MatchedText({ text, ranges = [] }: MatchedTextProps): ReactElement {
  const parts: ReactNode[] = [];
  let done = 0;
  for (const [start, end] of ranges) {
    parts.push(
      text.slice(done, start),
      <mark key={start} ref={keepInline}>
        {text.slice(start, end)}
      </mark>,
    );
    done = end;
  }
  // Page translators swap text nodes for their own, and React fails when it then edits one.
  // With this key it never does: other text or other marks make a new element.
  return (
    <span key={`${ranges}:${text}`} className="suggestible-input-text">
      {parts}
      {text.slice(done)}
    </span>
  );
}
