import type { KeyboardEvent } from 'react';
import type { Controller } from '../createController.js';
import { belongsToInputMethod, isLocked } from './inspect.js';

/** The keys. One that is not prevented here stays the browser's. */
export function handleKeyDown(event: KeyboardEvent<HTMLInputElement>, controller: Controller): void {
  const { store, editor, actions } = controller;
  const input = event.currentTarget;
  if (belongsToInputMethod(event.nativeEvent) || isLocked(input)) return;
  const { options, rows, status, isShown, retry } = store.getView();
  const row = store.getHighlightedRow();
  const isModified = event.ctrlKey || event.metaKey || event.shiftKey;
  const direction = event.key?.endsWith('Down') ? 1 : -1;

  switch (event.key) {
    case 'ArrowDown':
    case 'ArrowUp':
      if (isModified) return;
      if (status === 'failed' && direction > 0) retry();
      if (event.altKey) actions.request({ type: direction > 0 ? 'open' : 'close' });
      else actions.move('arrow', direction);
      if (isShown || store.getState().isOpen) event.preventDefault();
      return;

    case 'PageDown':
    case 'PageUp':
      if (isModified || rows.length === 0) return;
      event.preventDefault();
      return actions.move('page', direction);

    case 'Enter':
      if (row) {
        event.preventDefault();
        actions.choose(row, 'enter');
      } else if (!actions.submit()) {
        event.preventDefault();
        input.reportValidity();
      }
      return;

    case 'Escape':
      if (takesEscape(controller)) {
        event.preventDefault();
        event.stopPropagation();
      }
      editor.preview();
      if (clearsOnEscape(controller)) actions.clear();
      return store.dispatch({ type: 'escape' });

    // Closing before the focus moves keeps it from landing inside the popup.
    case 'Tab':
      return actions.leave('blur');

    case 'Delete':
      if (!event.shiftKey || !row?.recent) return;
      event.preventDefault();
      options.recent?.remove(row.recent.query);
      return editor.preview();

    case 'Home':
    case 'End':
    case 'ArrowLeft':
    case 'ArrowRight':
      return store.dispatch({ type: 'caret' });
  }
}

function closesOnEscape({ store }: Controller): boolean {
  const { isShown, options } = store.getView();
  return isShown && !options.inline;
}

function clearsOnEscape(controller: Controller): boolean {
  const { options, state } = controller.store.getView();
  return Boolean(options.clearOnEscape && state.text) && !closesOnEscape(controller);
}

/** Whether Escape has work to do here, and so must not close a dialog as well. */
export const takesEscape = (controller: Controller) =>
  closesOnEscape(controller) || clearsOnEscape(controller);
