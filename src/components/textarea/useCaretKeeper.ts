import { useRef } from 'react';
import { hasFocus, type Combobox } from '../../combobox/index.js';
import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';
import type { MentionPlace } from './mention/followMention.js';

/** A parent that rewrites a choice, or renders it late, sends the caret to the end. This brings it back, once. */
export function useCaretKeeper({ input }: Combobox, choice: MentionPlace['choice']): void {
  const kept = useRef(choice);
  useClientLayoutEffect(() => {
    if (!input || !choice || choice === kept.current || input.value === choice.textBefore) return;
    kept.current = choice;
    const caret = Math.max(input.value.length - choice.fromEnd, 0);
    if (hasFocus(input) && input.selectionEnd !== caret) input.setSelectionRange(caret, caret);
  });
}
