import { useEffect, useRef } from 'react';
import { hasFocus, listen, type Combobox } from '../../combobox/index.js';
import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';
import type { MentionPlace } from './mention/followMention.js';

/**
 * Puts the caret and the scroll back once a choice has been rendered. A parent that rewrites the text, or renders it
 * late, sends the caret to the end. WebKit scrolls up a little when the last line is replaced.
 */
export function useCaretKeeper({ input, api }: Combobox, choice: MentionPlace['choice']): void {
  const scrollTop = useRef(0);
  useEffect(() => {
    if (!input || !api.isOpen) return;
    const note = () => (scrollTop.current = input.scrollTop);
    note();
    return listen(input, { scroll: note });
  }, [input, api.isOpen]);

  const kept = useRef(choice);
  useClientLayoutEffect(() => {
    if (!input || !choice || choice === kept.current || input.value === choice.textBefore) return;
    kept.current = choice;
    if (!hasFocus(input)) return;
    const caret = Math.max(input.value.length - choice.fromEnd, 0);
    const hasJumped = input.selectionEnd !== caret;
    if (hasJumped) input.setSelectionRange(caret, caret);
    // A scroll down that shows the caret on a new line is left alone.
    if (hasJumped || input.scrollTop < scrollTop.current) input.scrollTop = scrollTop.current;
  });
}
