import type { KeyboardEvent } from 'react';
import { belongsToInputMethod, type Combobox } from '../../combobox/index.js';

type Controller = Combobox['controller'];

/** Tells of the caret's place. Text that has changed is left to the `input` event that is on its way. */
export function noteCaret({ store, actions }: Controller): void {
  if (store.input?.value === store.getState().text) actions.request({ type: 'caret' });
}

/** Gives a key to the list if it has a use for it. `asCombobox` handles it as an input would. */
export function handleKey(event: KeyboardEvent, controller: Controller, asCombobox: () => void): void {
  const { store, actions } = controller;
  if (event.defaultPrevented || belongsToInputMethod(event.nativeEvent)) return;
  // `selectionchange` comes late, and a quick key may overtake it.
  if (store.getState().isOpen) noteCaret(controller);
  const { rows, status, isShown } = store.getView();
  const row = store.getHighlightedRow();
  const isPlain = !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);

  switch (event.key) {
    case 'ArrowDown':
    case 'ArrowUp': {
      const isDown = event.key === 'ArrowDown';
      const canMove = rows.some(({ isDisabled }) => !isDisabled);
      const isUsed = event.altKey ? isDown || isShown : canMove || (isDown && status === 'failed');
      if (!isUsed) return;
      asCombobox();
      // The text is no stop between the last row and the first.
      if (isPlain && row && !store.getHighlightedRow()) actions.move('arrow', isDown ? 1 : -1);
      return;
    }

    case 'Enter':
    case 'Tab':
      if (row && isPlain) {
        event.preventDefault();
        actions.choose(row, 'enter', event);
      } else if (event.key === 'Tab') asCombobox();
      return;

    case 'Escape':
    case 'PageDown':
    case 'PageUp':
    case 'z':
      return asCombobox();
  }
}
