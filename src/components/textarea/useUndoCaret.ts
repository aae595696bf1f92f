import { useEffect, useRef } from 'react';
import { listen, type Combobox } from '../../combobox/index.js';
import type { MentionPlace } from './mention/followMention.js';

type Choice = NonNullable<MentionPlace['choice']>;

/** How many choices are remembered. Each holds a whole text. */
const MAX_CHOICES = 20;

/** Puts the caret back when a choice is undone. The browser selects what was replaced, for the next key to erase. */
export function useUndoCaret({ input }: Combobox, choice: Choice | undefined): void {
  const choices = useRef<Choice[]>([]);
  useEffect(() => {
    if (choice) choices.current = [choice, ...choices.current].slice(0, MAX_CHOICES);
  }, [choice]);

  useEffect(() => {
    if (!input) return;
    return listen(input, {
      input({ inputType }) {
        if (inputType !== 'historyUndo') return;
        const undone = choices.current.find(({ textBefore }) => textBefore === input.value);
        if (undone) input.setSelectionRange(undone.caretBefore, undone.caretBefore);
      },
    });
  }, [input]);
}
