import { useRef } from 'react';
import { hasFocus, listen, type Combobox } from '../../combobox/index.js';
import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';

/** Keeps the chosen name in the input, except while the user is searching there. */
export function useShownName({ input, controller }: Combobox, name: string): void {
  const { store, actions } = controller;

  const lastName = useRef<string>(undefined);
  useClientLayoutEffect(() => {
    if (!input) return;
    const before = lastName.current;
    lastName.current = name;
    const text = input.value;
    // What was typed before hydration is a search too.
    if (before === undefined && hasFocus(input) && text !== name && text !== input.defaultValue) {
      store.note({ type: 'typed', text });
    }
    const isEditing = store.getState().textBeforeEdit !== null;
    // A new name takes the place of the old one or of nothing, but never of what has been typed.
    const givesWay = !isEditing || (name !== before && (text === '' || text === before));
    if (givesWay && text !== name) input.value = name;
    actions.fallBackTo(name);
  });

  // The text's own `change`, on leaving, is no change of value. One that brings new text must reach React.
  useClientLayoutEffect(
    () =>
      listen(input, { change: (event) => input?.value === store.getState().text && event.stopPropagation() }),
    [input, store],
  );
}
