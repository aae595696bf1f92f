import type { Row } from '../rows/index.js';
import type { Editor } from './input/createEditor.js';
import { isLocked } from './input/inspect.js';
import type { Store } from './state/createStore.js';
import type { Action } from './state/reducer.js';
import type { ChooseDetails } from './state/types.js';

type Method = ChooseDetails['method'];
type Choice = Pick<Row<object>, 'name' | 'index' | 'section' | 'suggestion' | 'recent'>;

export type Actions = ReturnType<typeof createActions>;

/** What can be done to the combobox. Each edits the text, then changes the state, then calls back. */
export function createActions(store: Store, editor: Editor) {
  const getOptions = () => store.getView().options;
  const isUsable = () => !store.input || !isLocked(store.input);

  /** Dispatches what may open the list, which a disabled or read-only input never does. */
  function request(action: Action) {
    if (!isUsable()) return;
    editor.sync();
    store.dispatch(action);
  }

  function remember(text: string) {
    if (store.input?.type !== 'password') getOptions().recent?.setRecentSearch(text.trim());
  }

  function commit({ name, index, section, suggestion, recent }: Choice, method: Method) {
    const { options, stop } = store.getView();
    const { query } = store.getPublicState();
    stop();
    editor.settle(options.clearOnSelect ? '' : name);
    store.dispatch({ type: 'choose' });
    remember(name);
    if (recent) options.onChooseRecent?.(recent);
    if (suggestion) options.onChoose?.(suggestion, { method, index, query, section });
    if (options.blurOnSelect) store.input?.blur();
  }

  function choose(row: Row<object> | undefined, method: Method) {
    if (!row || row.isDisabled || !isUsable()) return;
    // A recent search stands for the suggestion of its name, even one that has no row.
    const named = row.suggestion ? row : store.getView().findByName(row.name);
    commit({ ...row, suggestion: named?.isDisabled ? undefined : named?.suggestion }, method);
  }

  /** For `requireChoice`: chooses the suggestion that the text names, and returns whether the text may stand. */
  function acceptText(method: Method): boolean {
    const { options, rows, findByName } = store.getView();
    const { text, textBeforeEdit } = store.getState();
    if (!options.requireChoice || textBeforeEdit === null) return true;
    if (!text || text === textBeforeEdit) {
      editor.settle(text);
      return true;
    }
    const named = findByName(text);
    if (!named || named.isDisabled) return false;
    const { name, suggestion } = named;
    const section = options.getSection?.(suggestion) ?? undefined;
    commit({ name, section, suggestion, index: rows.findIndex((row) => row.name === name) }, method);
    return true;
  }

  /** Enter with no row highlighted. Returns whether the form may be submitted. */
  function submit(): boolean {
    const isAccepted = acceptText('enter');
    if (isAccepted) remember(store.getState().text);
    store.dispatch({ type: 'enter' });
    return isAccepted;
  }

  /** The user has gone elsewhere. Tab, a press outside and the blur that follows all say so. */
  function leave(type: 'blur' | 'outside') {
    const isDone = ['choose', 'blur', 'outside'].includes(store.getLastReason() ?? '');
    if (getOptions().chooseOnBlur && !isDone) choose(store.getHighlightedRow(), 'blur');
    if (!acceptText('blur')) editor.settle(store.getState().textBeforeEdit ?? '');
    store.dispatch({ type });
  }

  function clear() {
    if (!isUsable() || !store.input?.value) return;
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
    editor.settle(text);
    store.dispatch({ type: 'value' });
  }

  function previewHighlight() {
    if (getOptions().previewHighlighted) editor.preview(store.getHighlightedRow()?.name);
  }

  function move(type: 'arrow' | 'page', direction: 1 | -1) {
    request({ type, direction });
    previewHighlight();
  }

  /** Brings the state in line with what a render has changed. */
  function reconcile() {
    editor.sync();
    if (!isUsable() && store.getState().isOpen) store.dispatch({ type: 'close' });
    // An arrow that opened the list has only now got a row to preview.
    if (store.settleHighlight() && store.getLastReason() === 'arrow') previewHighlight();
  }

  return { request, choose, submit, leave, clear, toggle, setText, move, reconcile };
}
