import type { KeyboardEvent } from 'react';
import { belongsToInputMethod } from '../../combobox/index.js';

const TAG = '.suggestible-input-tag';
const REMOVE = '.suggestible-input-tag-remove';
const INPUT = '[role=combobox]';

const findBeside = (element: Element, selector: string) => [
  ...(element.closest('.suggestible-input-tags')?.querySelectorAll<HTMLElement>(selector) ?? []),
];

/** The tags' buttons and then the input: the places that the arrows move between. */
const stopsBeside = (element: Element) => findBeside(element, `${TAG} > [role=button], ${INPUT}`);

export const removeButtonsBeside = (element: Element) => findBeside(element, REMOVE);

/** The remove button of the next or the previous tag. After the last comes the input. */
function neighbourOf(button: Element, step: 1 | -1): HTMLElement | undefined {
  const places = findBeside(button, `${REMOVE}, ${INPUT}`);
  return places[places.findIndex((place) => place.parentElement === button.parentElement) + step];
}

/**
 * Moves the focus on from the tag of a button, which is about to go, or it would fall to the body. A screen reader
 * may press the button without focusing it, so a focus that is nowhere is moved too.
 */
export function keepFocus(button: Element | undefined): void {
  if (!button) return;
  const focused = (button.getRootNode() as Document).activeElement;
  const isLost = !focused || focused === button.ownerDocument.body || button.parentElement?.contains(focused);
  if (isLost) neighbourOf(button, 1)?.focus();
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
export function handleInputKey(event: KeyboardEvent, input: HTMLInputElement, removeLast: () => void): void {
  if ((input.value && input.selectionEnd !== 0) || belongsToInputMethod(event.nativeEvent)) return;
  // A Backspace that is held down to delete the text stops when the text is gone.
  if (event.key === 'Backspace' && !event.repeat) removeLast();
  else if (stepOf(event) < 0 && !event.shiftKey) stopsBeside(input).at(-2)?.focus();
}

/** On a tag: the arrows move on, the deleting keys remove it, and typing goes back to the input. */
export function handleTagKey(event: KeyboardEvent<HTMLElement>): void {
  const { key, currentTarget: button } = event;
  const stops = stopsBeside(button);
  const step = stepOf(event);

  if (step !== 0) stops[stops.indexOf(button) + step]?.focus();
  else if (key === 'Home') stops[0]?.focus();
  else if (key === 'End') stops.at(-1)?.focus();
  else if (['Backspace', 'Delete', 'Enter', ' '].includes(key)) {
    // The focus moves to another tag, which a key that is held down must leave alone.
    if (!event.repeat) press(button, key);
  } else {
    if (key.length === 1 || key === 'ArrowDown') stops.at(-1)?.focus();
    return;
  }
  event.preventDefault();
}

function press(button: HTMLElement, key: string) {
  const isDeleting = key === 'Backspace' || key === 'Delete';
  if (key === 'Backspace') neighbourOf(button, -1)?.focus();
  (isDeleting ? button.parentElement?.querySelector<HTMLElement>(REMOVE) : button)?.click();
}
