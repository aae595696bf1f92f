import type { TextRange } from '../seams.js';
import { hasFocus } from './inspect.js';
import { listen } from './listen.js';

/**
 * Replaces the text, or a range of it, as the browser would: one bubbling `input` event fires, and Ctrl+Z takes
 * it back.
 */
export function editInput(input: HTMLInputElement, inserted: string, range?: TextRange): void {
  const [start, end] = range ?? [0, input.value.length];
  const text = input.value.slice(0, start) + inserted + input.value.slice(end);
  if (input.value === text) return;
  const document = input.ownerDocument;
  // React misses a form reset, and would take the same choice again for no change. This shows it the text.
  input.value += '';
  // `execCommand` is deprecated, but nothing else joins the undo history. It acts on the focused element.
  if (hasFocus(input) && 'execCommand' in document) {
    // Some types of input, such as `email`, can only be selected whole.
    if (end - start < input.value.length) input.setSelectionRange(start, end);
    else input.select();
    const command = inserted ? 'insertText' : 'delete';
    if (withRoomFor(text, input, () => document.execCommand(command, false, inserted))) return;
  }
  setWithEvent(input, text);
}

/** React ignores an event for a value that was set through the element, so this goes through its prototype. */
export const setUnseen = (input: HTMLInputElement, text: string) =>
  Reflect.set(Object.getPrototypeOf(input), 'value', text, input);

/** Sets the text and fires an `input` event, with no step to undo. */
export function setWithEvent(input: HTMLInputElement, text: string): void {
  setUnseen(input, text);
  const { Event } = input.ownerDocument.defaultView ?? globalThis;
  input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  // This changes nothing, but tells Testing Library's user-event to drop its own copy of the text.
  input.value += '';
}

/** The browser would cut a name at `maxLength`. Written whole, it leaves the field invalid instead. */
function withRoomFor(text: string, input: HTMLInputElement, edit: () => boolean): boolean {
  const { maxLength } = input;
  if (maxLength < 0 || text.length <= maxLength) return edit();
  input.removeAttribute('maxlength');
  // The limit is back before any handler reads the field's validity.
  const restore = () => (input.maxLength = maxLength);
  const stopListening = listen(input.getRootNode(), { input: restore });
  try {
    return edit();
  } finally {
    stopListening();
    restore();
  }
}
