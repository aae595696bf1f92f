import type { KeyboardEvent } from 'react';
import { belongsToInputMethod } from '../../combobox/index.js';

/** The tags' remove buttons and then the input: the places that the arrows move between. */
const stopsIn = (box: Element | null) => [
  ...(box?.querySelectorAll<HTMLElement>('.suggestible-input-tag-remove, [role=combobox]') ?? []),
];

/**
 * Moves the focus on from a tag that is about to go, or it would fall to the body. A screen reader may press
 * the button without focusing it, so a focus that is nowhere is moved too.
 */
export function keepFocus(box: Element | null, index: number): void {
  const stops = stopsIn(box);
  const tag = stops[index]?.parentElement;
  const focused = (box?.getRootNode() as Document | undefined)?.activeElement;
  if (!focused || focused === box?.ownerDocument.body || tag?.contains(focused)) stops[index + 1]?.focus();
}

/** -1 for the arrow that points to the start of the line, 1 for the other, and 0 for any other key. */
function stepOf({ key, currentTarget }: KeyboardEvent): number {
  const step = key === 'ArrowLeft' ? -1 : key === 'ArrowRight' ? 1 : 0;
  return isRightToLeft(currentTarget) ? -step : step;
}

function isRightToLeft(element: Element): boolean {
  try {
    return getComputedStyle(element).direction === 'rtl' || element.matches(':dir(rtl)');
  } catch {
    // Chrome before 120 and Safari before 16.4 do not know the selector.
    return false;
  }
}

/** In the input: from the start of the text, an arrow reaches the last tag and Backspace removes it. */
export function handleInputKey(
  event: KeyboardEvent<HTMLInputElement>,
  box: Element | null,
  removeLast: () => void,
): void {
  const { value, selectionEnd } = event.currentTarget;
  if ((value && selectionEnd !== 0) || belongsToInputMethod(event.nativeEvent)) return;
  // A Backspace that is held down to delete the text stops when the text is gone.
  if (event.key === 'Backspace' && !event.repeat) removeLast();
  else if (stepOf(event) < 0 && !event.shiftKey) stopsIn(box).at(-2)?.focus();
}

/** On a tag: the arrows move on, the deleting keys remove it, and typing goes back to the input. */
export function handleTagKey(
  event: KeyboardEvent,
  box: Element | null,
  index: number,
  remove: () => void,
): void {
  const stops = stopsIn(box);
  const { key } = event;
  const step = stepOf(event);

  if (step !== 0) stops[index + step]?.focus();
  else if (key === 'Home') stops[0]?.focus();
  else if (key === 'End') stops.at(-1)?.focus();
  else if (['Backspace', 'Delete', 'Enter', ' '].includes(key)) {
    stops[key === 'Backspace' && index > 0 ? index - 1 : index + 1]?.focus();
    remove();
  } else {
    if (key.length === 1 || key === 'ArrowDown') stops.at(-1)?.focus();
    return;
  }
  event.preventDefault();
}
