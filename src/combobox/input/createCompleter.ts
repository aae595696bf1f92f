import { fold } from '../../rank/index.js';
import { foldName, type ListedRow } from '../../rows/index.js';
import type { Store } from '../state/createStore.js';
import type { Editor } from './createEditor.js';
import { hasFocus } from './inspect.js';

export type Completer = ReturnType<typeof createCompleter>;

/** For `completeInline`: fills in the rest of a name after the typed text, selected so that typing replaces it. */
export function createCompleter(store: Store, editor: Editor) {
  /** Whether the last thing that the user did was to type at the end. */
  let isWanted = false;
  /** What has been filled in, until it is selected. A controlling parent may take a while to show it. */
  let unselected: { text: string; from: number } | undefined;

  const isAtEnd = ({ value, selectionStart }: HTMLInputElement) => selectionStart === value.length;

  function cancel() {
    isWanted = false;
    unselected = undefined;
  }

  function handleTyping({ inputType, isComposing }: InputEvent) {
    cancel();
    isWanted = inputType === 'insertText' && !isComposing && !editor.isComposing();
  }

  function select() {
    const { input } = store;
    if (!input || !unselected || foldName(input.value) !== foldName(unselected.text)) return;
    if (hasFocus(input)) input.setSelectionRange(unselected.from, input.value.length);
    unselected = undefined;
  }

  function fill() {
    const { input } = store;
    const { rows, isStale, state } = store.getView();
    if (!isWanted || !input || isStale || input.value !== state.query) return;
    if (!hasFocus(input) || !isAtEnd(input) || editor.isComposing()) return cancel();
    const rest = findRest(rows, input.value);
    if (rest === undefined) return;
    isWanted = false;
    const text = input.value + rest;
    if (!rest || (input.maxLength >= 0 && text.length > input.maxLength)) return;
    unselected = { text, from: input.value.length };
    editor.preview(rest, [unselected.from, unselected.from]);
    select();
  }

  /** After each render, since the rows may come at any time. */
  function complete() {
    const { options, state } = store.getView();
    if (!options.completeInline || editor.isWriting()) return;
    select();
    // React undoes an edit that is made to a controlled input while it commits, and the undo history with it.
    const isControlled = options.onChange && options.value !== undefined;
    if (isWanted && isControlled && state.intents.length === 0) queueMicrotask(fill);
    else fill();
  }

  return { handleTyping, cancel, complete };
}

/** What follows the text in the first name that begins with it, whatever the case and accents. */
function findRest(rows: readonly ListedRow[], text: string): string | undefined {
  const typed = fold(text);
  if (!typed.trim()) return undefined;
  for (const { name, isDisabled } of rows) {
    if (isDisabled || !fold(name).startsWith(typed)) continue;
    // Folding changes lengths, and the text may end inside a letter, as `stras` does in Straße.
    let start = '';
    for (const letter of name.match(/\P{M}\p{M}*/gu) ?? []) {
      start += letter;
      if (fold(start) === typed) return name.slice(start.length);
      if (fold(start).length > typed.length) break;
    }
  }
  return undefined;
}
