import type { SyntheticEvent } from 'react';
import { forgetSearch, type ListedRow } from '../../rows/index.js';
import type { Completer } from '../input/createCompleter.js';
import type { Editor } from '../input/createEditor.js';
import { hasFocus, isLocked } from '../input/inspect.js';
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
    const wasOpen = store.getState().isOpen;
    store.dispatch(action);
    if (!wasOpen && store.getState().isOpen) editor.selectName();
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
    const { input } = store;
    const { selection } = store.getView();
    const hadText = Boolean(input?.value);
    if (!input || !isUsable() || !(hadText || selection?.isClearable)) return;
    cancelWaiting();
    input.focus({ preventScroll: true });
    editor.settle('');
    store.dispatch({ type: 'clear' });
    selection?.clear(hadText);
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

  /** Puts what is left of ended text in the input, and searches for it. Leaving ends an unfinished one in its turn. */
  function replaceText(text: string, isUnfinished = false) {
    const { input } = store;
    // Where the text only searches, none is ever settled but a value's name.
    if (isUnfinished || (text && store.getView().selection?.takeBack)) editor.write(text);
    else editor.settle(text);
    const hasLeft = !input || !hasFocus(input) || ['blur', 'outside'].includes(store.getLastReason() ?? '');
    const staysOpen = text || getOptions().closeOnSelect === false;
    store.dispatch({ type: hasLeft || !staysOpen ? 'close' : text ? 'input' : 'value' });
  }

  /** Takes text that was typed before hydration as the user's search. */
  const adoptText = (text: string) => store.note({ type: 'typed', text });

  /** Submits the form once nothing is pending, for an Enter that turned out to have no row. */
  const submitAsEnter = () => store.note({ type: 'submitting' });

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
    replaceText,
    settleText: editor.settle,
    showText: editor.show,
    adoptText,
    submitAsEnter,
    fallBackTo,
    forget,
    move,
    cancelWaiting,
    reconcile,
  };
}
