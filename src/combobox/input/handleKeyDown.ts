import type { KeyboardEvent } from 'react';
import type { ListedRow } from '../../rows/index.js';
import type { Controller } from '../createController.js';
import { canTakeBack, type View } from '../state/state.js';
import { belongsToInputMethod, isLocked } from './inspect.js';
import { opensElsewhere, navigate } from './links.js';

/** The keys. One that is not prevented here stays the browser's. */
export function handleKeyDown(event: KeyboardEvent<HTMLInputElement>, controller: Controller): void {
  const { store, editor, completer, resolver, actions } = controller;
  const { input } = store;
  if (!input || belongsToInputMethod(event.nativeEvent) || isLocked(input)) return;
  const view = store.getView();
  const { rows, isShown } = view;
  const row = store.getHighlightedRow();
  const isModified = event.ctrlKey || event.metaKey || event.shiftKey;
  const direction = event.key?.endsWith('Down') ? 1 : -1;

  switch (event.key) {
    case 'ArrowDown':
    case 'ArrowUp':
      if (isModified) return;
      if (direction > 0 && retriesOnArrow(view, row)) view.retry();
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
      if (row?.href && opensElsewhere(event)) navigate(row.href, input, true);
      else if (resolver.resolve('enter', event)) return;
      return event.preventDefault();

    case 'Escape':
      if (takesEscape(controller)) {
        event.preventDefault();
        event.stopPropagation();
      }
      actions.cancelWaiting();
      editor.preview();
      if (canTakeBack(view)) resolver.takeBack();
      else if (clearsOnEscape(controller)) actions.clear();
      return store.dispatch({ type: 'escape' });

    // Closing before the focus moves keeps it from landing inside the popup.
    case 'Tab':
      return actions.leave('blur');

    case 'Delete':
      if (!event.shiftKey || !row?.recent) return;
      event.preventDefault();
      return actions.forget(row);

    case 'z':
      if ((event.ctrlKey || event.metaKey) && !event.shiftKey) editor.undo(input, event.nativeEvent);
      return;

    case 'Home':
    case 'End':
    case 'ArrowLeft':
    case 'ArrowRight':
      completer.cancel();
      if (!view.options.previewHighlighted) editor.keepPreview();
      return store.dispatch({ type: 'caret' });
  }
}

/** ↓ retries a failure, once it has been through any rows that the failure left or brought. */
function retriesOnArrow({ status, rows }: View, from: ListedRow | undefined): boolean {
  if (status !== 'failed') return false;
  return rows.slice((from?.index ?? -1) + 1).every(({ recent, isDisabled }) => recent || isDisabled);
}

function closesOnEscape({ store }: Controller): boolean {
  const { isShown, options } = store.getView();
  return isShown && !options.inline;
}

function clearsOnEscape(controller: Controller): boolean {
  const { options, state, selection } = controller.store.getView();
  const isFilled = state.text || (selection?.isMultiple && selection.isClearable);
  return Boolean(options.clearOnEscape && isFilled) && !closesOnEscape(controller);
}

/** Whether Escape has work to do here, and so must not close a dialog as well. */
export const takesEscape = (controller: Controller) =>
  closesOnEscape(controller) || canTakeBack(controller.store.getView()) || clearsOnEscape(controller);
