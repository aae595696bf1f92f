import type { SyntheticEvent } from 'react';
import { forgetSearch, type ListedRow } from '../../rows/index.js';
import type { Completer } from '../input/createCompleter.js';
import type { Editor } from '../input/createEditor.js';
import { isLocked } from '../input/inspect.js';
import type { Store } from '../state/createStore.js';
import type { Action } from '../state/reducer.js';
import type { Chooser, Method } from './createChooser.js';
import type { Resolver } from './createResolver.js';

/** With the highlight this near the last row, the keys ask for the next page. */
const ROWS_AHEAD = 3;

interface Parts {
  store: Store;
  editor: Editor;
  completer: Completer;
  chooser: Chooser;
  resolver: Resolver;
}

/** What can be done to the combobox. */
export function createActions({ store, editor, completer, chooser, resolver }: Parts) {
  const getOptions = () => store.getView().options;
  const isUsable = () => !store.input || !isLocked(store.input);

  /** The user has done something else than wait. */
  function cancelWaiting() {
    completer.cancel();
    store.note({ type: 'cancelled' });
  }

  /** Dispatches what may open the list, which a disabled or read-only input never does. */
  function request(action: Action) {
    if (!isUsable()) return;
    editor.sync();
    store.dispatch(action);
  }

  function choose(row: ListedRow | undefined, method: Method, event?: SyntheticEvent) {
    if (!row || row.isDisabled || !isUsable()) return;
    cancelWaiting();
    chooser.takeRow(row, method, event);
  }

  /** The user has gone elsewhere. Tab, a press outside and the blur that follows all say so. */
  function leave(type: 'blur' | 'outside') {
    resolver.resolve('leave');
    store.dispatch({ type });
  }

  function clear() {
    if (!isUsable() || !store.input?.value) return;
    cancelWaiting();
    store.input.focus({ preventScroll: true });
    editor.settle('');
    store.dispatch({ type: 'clear' });
    getOptions().onQueryChange?.('');
    getOptions().onClear?.();
  }

  function toggle() {
    // The list is asked for first, or a focus that opens it would be toggled shut.
    request({ type: 'toggle' });
    if (store.getState().isOpen) store.input?.focus({ preventScroll: true });
  }

  function setText(text: string) {
    cancelWaiting();
    editor.settle(text);
    store.dispatch({ type: 'value' });
  }

  /** Says what leaving with stray text should bring back, when that changes while the user is typing. */
  const fallBackTo = (text: string) => store.note({ type: 'rebased', text });

  /** Removes a recent search. */
  function forget({ recent }: ListedRow) {
    if (!recent) return;
    forgetSearch(recent, getOptions());
    editor.preview();
  }

  /** A preview shows the highlighted row, and a completion gives way to it. */
  function previewHighlight() {
    editor.preview(getOptions().previewHighlighted ? store.getHighlightedRow()?.name : undefined);
  }

  function move(type: 'arrow' | 'page', direction: 1 | -1) {
    completer.cancel();
    request({ type, direction });
    previewHighlight();
    const { rows, hasMore, loadMore } = store.getView();
    if (!hasMore) return;
    const ahead = rows.slice((store.getHighlightedRow()?.index ?? -1) + 1);
    if (ahead.filter(({ isDisabled }) => !isDisabled).length < ROWS_AHEAD) loadMore();
  }

  /** Brings the state in line with what a render has changed. */
  function reconcile() {
    editor.sync();
    if (!isUsable()) {
      cancelWaiting();
      if (store.getState().isOpen) store.dispatch({ type: 'close' });
    }
    // An arrow that opened the list has only now got a row to preview.
    if (store.settleHighlight() && store.getLastReason() === 'arrow') previewHighlight();
    completer.complete();
    resolver.carryOut();
  }

  return {
    request,
    choose,
    leave,
    clear,
    toggle,
    setText,
    replaceText: editor.settle,
    fallBackTo,
    forget,
    move,
    cancelWaiting,
    reconcile,
  };
}
