import { useEffect, useRef } from 'react';
import { hasFocus, listen, type Combobox } from '../../combobox/index.js';
import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';

/**
 * Keeps the chosen name in the input, except while the user is searching there. With `isWrapped`, the app draws the
 * input, and its wrapper may need to hear of the text, to lift a label.
 */
export function useShownName({ input, controller }: Combobox, name: string, isWrapped: boolean): void {
  const { store, editor, actions } = controller;

  const lastName = useRef<string>(undefined);
  useClientLayoutEffect(() => {
    // A choice made during this very commit has a name that only the next render knows.
    // An edit of ours may make React render before the store has heard of it.
    if (!input || !store.isRendered() || editor.isWriting()) return;
    const before = lastName.current;
    lastName.current = name;
    const text = input.value;
    if (before === undefined && hasFocus(input) && text !== name && text !== input.defaultValue) {
      actions.adoptText(text);
    }
    const isSearching = store.getState().textBeforeEdit !== null;
    // A new name takes the place of the old one or of nothing, but never of what has been typed.
    const givesWay = name !== before && (text === '' || text === before);
    // A new `defaultValue` has put the name in an untouched input already, and unheard.
    const isUnheard = isWrapped && !isSearching && before !== undefined && name !== before;
    if (isUnheard || (text !== name && (!isSearching || givesWay))) actions.showText(name, isWrapped);
    actions.fallBackTo(name);
  });

  // Chromium and WebKit have one history for the page, so undo in another field would go on into this one's text.
  useEffect(() => {
    if (!input) return;
    return listen(input, {
      beforeinput: (event) => /^history/.test(event.inputType) && !hasFocus(input) && event.preventDefault(),
    });
  }, [input]);
}
