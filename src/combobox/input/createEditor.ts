import { toOneLine, withoutCase } from '../../rows/index.js';
import type { TextRange } from '../seams.js';
import type { Store } from '../state/createStore.js';
import { createUndo } from './createUndo.js';
import { editInput, setWithEvent } from './editInput.js';
import { endComposition } from './endComposition.js';
import { hasFocus, isAutofill, isLocked } from './inspect.js';

/** How many edits behind a parent may be and still be known to hand one back. Each holds a whole text. */
const MAX_LAG = 50;

export type Editor = ReturnType<typeof createEditor>;

/** Keeps the store abreast of the input's text, whoever changes it: the user, the app or we ourselves. */
export function createEditor(store: Store) {
  let isWriting = false;
  let isComposing = false;
  let isPreviewing = false;
  // A controlled parent hands an edit back: at once and perhaps rewritten, or later and much as it was.
  let isMidEdit = false;
  let edits: string[] = [];
  const history = createUndo();

  /** Takes in an edit that no choice has settled. */
  function noteEdit(type: 'typed' | 'written', text: string) {
    const before = store.getState();
    edits =
      before.textBeforeEdit === null
        ? [before.text, text]
        : [edits[0] ?? '', ...edits.slice(1).slice(-MAX_LAG), text];
    isMidEdit = true;
    queueMicrotask(() => (isMidEdit = false));
    store.note({ type, text });
  }

  /** Edits the input as the browser would, without taking the change event for typing. */
  function write(given: string, range?: TextRange) {
    const { input } = store;
    if (!input || isLocked(input)) return;
    const text = toOneLine(given);
    const expected = range ? input.value.slice(0, range[0]) + text + input.value.slice(range[1]) : text;
    isWriting = true;
    try {
      if (isComposing && hasFocus(input)) endComposition(input);
      editInput(input, text, range);
    } finally {
      isWriting = false;
    }
    const caret = range && range[0] + text.length;
    if (caret && input.value === expected) input.setSelectionRange(caret, caret);
    noteEdit('written', input.value);
    // A parent that has yet to render has put its old text back, and will hand this one over later.
    edits.push(expected);
  }

  /** Writes a text for good: a choice, a clear. */
  function settle(text: string, range?: TextRange) {
    const { text: typed, textBeforeEdit } = store.getState();
    write(text, range);
    history.remember([...new Set([textBeforeEdit ?? typed, typed])]);
    isPreviewing = false;
    store.note({ type: 'settled' });
    selectName();
  }

  /** The input, if its text is the name of a value and not a search. */
  function inputWithName() {
    const { input } = store;
    const { state, selection } = store.getView();
    const isName = selection?.takeBack && state.textBeforeEdit === null;
    return input?.value && isName && !isLocked(input) ? input : undefined;
  }

  /** Selects the name, so that typing starts a new search and does not add to it. A part that was dragged over stays. */
  function selectName() {
    const input = inputWithName();
    if (input && hasFocus(input) && input.selectionStart === input.selectionEnd) input.select();
  }

  /** Shows a text of the app's, which ends any search. With `isHeard`, a wrapper around the input gets a change event. */
  function show(text: string, isHeard: boolean) {
    const { input } = store;
    if (!input) return;
    isWriting = true;
    if (isHeard) setWithEvent(input, text);
    else input.value = text;
    isWriting = false;
    history.noteOverwritten();
    store.note({ type: 'overwritten', text });
    store.dispatch({ type: 'value' });
    selectName();
  }

  /** Shows a name in the input for the time being, or with no name brings back the query. */
  function preview(name?: string, range?: TextRange) {
    if (name === undefined && !isPreviewing) return;
    isPreviewing = name !== undefined;
    write(name ?? store.getState().query, range);
  }

  /** Follows text that came with no change event: through the ref, a reset or the `value` prop. */
  function sync(text = store.input?.value) {
    if (text === undefined || isWriting || text === store.getState().text) return;
    history.noteOverwritten();
    const matches = (edit = '') => withoutCase(edit) === withoutCase(text);
    const isEcho = isMidEdit || edits.some(matches);
    // An earlier text has come back, perhaps by a reset, so an Enter that waits was not meant for it.
    if (!isMidEdit && !matches(edits.at(-1))) store.note({ type: 'cancelled' });
    store.note({ type: isEcho ? 'echoed' : 'overwritten', text });
    if (!(isEcho && isPreviewing)) store.dispatch({ type: 'value' });
  }

  /** Takes in a change that we did not make, and returns whether the user typed it. */
  function handleChange(event: InputEvent, isFocused: boolean): boolean {
    const { input } = store;
    if (!input) return false;
    const text = input.value;
    const isTyping = isFocused && !isAutofill(event, input, store.getState().text);
    isPreviewing = false;
    if (event.inputType !== 'historyUndo') history.remember(undefined);
    noteEdit('typed', text);
    store.dispatch({ type: isTyping ? 'input' : 'value', inputType: event.inputType });
    store.getView().options.onQueryChange?.(text);
    return isTyping;
  }

  return {
    isWriting: () => isWriting,
    isComposing: () => isComposing,
    setComposing: (value: boolean) => void (isComposing = value),
    /** Lets a preview stand as the user's own text. */
    keepPreview: () => void (isPreviewing = false),
    write,
    settle,
    show,
    selectName,
    deselectName: () => inputWithName()?.setSelectionRange(0, 0),
    preview,
    sync,
    handleChange,
    undo: history.undo,
  };
}
