import { hasFocus } from './inspect.js';

/** Replaces the text as the browser would: one bubbling `input` event fires, and Ctrl+Z takes it back. */
export function editInput(input: HTMLInputElement, text: string): void {
  if (input.value === text) return;
  const document = input.ownerDocument;
  // React misses a form reset, and would take the same choice again for no change. This shows it the text.
  input.value += '';
  // `execCommand` is deprecated, but nothing else joins the undo history. It acts on the focused element.
  if (hasFocus(input) && 'execCommand' in document) {
    input.select();
    if (document.execCommand(text ? 'insertText' : 'delete', false, text)) return;
  }
  // React ignores an event for a value that was set through the element, so go through its prototype.
  Reflect.set(Object.getPrototypeOf(input), 'value', text, input);
  const { Event } = document.defaultView ?? globalThis;
  input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  // This changes nothing, but tells Testing Library's user-event to drop its own copy of the text.
  input.value += '';
}
