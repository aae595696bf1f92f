import { isSameName } from '../../rows/index.js';
import type { Store } from '../state/createStore.js';
import { editInput } from './editInput.js';
import { endComposition } from './endComposition.js';
import { hasFocus, isLocked } from './inspect.js';

export type Editor = ReturnType<typeof createEditor>;

/** Keeps the store abreast of the input's text, whoever changes it: the user, the app or we ourselves. */
export function createEditor(store: Store) {
  let isWriting = false;
  let isComposing = false;
  let isPreviewing = false;
  // A controlled parent hands an edit back: at once and perhaps rewritten, or later and much as it was.
  let isMidEdit = false;
  let edits: string[] = [];

  /** Takes in an edit that no choice has settled. */
  function noteEdit(text: string) {
    const before = store.getState();
    edits = before.textBeforeEdit === null ? [before.text, text] : [...edits, text];
    isMidEdit = true;
    queueMicrotask(() => (isMidEdit = false));
    store.update({ text, textBeforeEdit: before.textBeforeEdit ?? before.text });
  }

  /** Edits the input as the browser would, without taking the change event for typing. */
  function write(text: string) {
    const { input } = store;
    if (!input || isLocked(input)) return;
    isWriting = true;
    try {
      if (isComposing && hasFocus(input)) endComposition(input);
      editInput(input, text);
    } finally {
      isWriting = false;
    }
    noteEdit(input.value);
  }

  /** Writes a text for good: a choice, a clear. */
  function settle(text: string) {
    write(text);
    isPreviewing = false;
    store.update({ textBeforeEdit: null });
  }

  /** Shows a row's name in the input, or with no name brings back the query. */
  function preview(name?: string) {
    if (name === undefined && !isPreviewing) return;
    isPreviewing = name !== undefined;
    write(name ?? store.getState().query);
  }

  /** Follows text that came with no change event: through the ref, a reset or the `value` prop. */
  function sync(text = store.input?.value) {
    if (text === undefined || isWriting || text === store.getState().text) return;
    const isEcho = isMidEdit || edits.some((edit) => isSameName(edit, text));
    store.update(isEcho ? { text } : { text, textBeforeEdit: null });
    if (!(isEcho && isPreviewing)) store.dispatch({ type: 'value' });
  }

  function handleChange(event: Event, isFocused: boolean) {
    const { input } = store;
    if (!input || isWriting) return;
    const text = input.value;
    isPreviewing = false;
    noteEdit(text);
    // Autofill gives no `inputType` in Chromium and Safari, and this one in Firefox.
    const { inputType, isTrusted } = event as InputEvent;
    const isAutofill = inputType === 'insertReplacementText' || (isTrusted && !inputType);
    store.dispatch({ type: isFocused && !isAutofill ? 'input' : 'value' });
    store.getView().options.onQueryChange?.(text);
  }

  const handleComposition = ({ type }: { type: string }) => void (isComposing = type === 'compositionstart');

  return { handleComposition, settle, preview, sync, handleChange };
}
