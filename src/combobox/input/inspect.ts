/** Whether the input is the active element of its own document or shadow root. */
export const hasFocus = (input: Element) => (input.getRootNode() as Document).activeElement === input;

/** Whether the input is out of the layout, as while a sibling suspends. Chromium then blurs it. */
export const isHidden = (input: Element) => input.checkVisibility?.() === false;

/** Whether the user is barred from changing the text, by a disabled fieldset too. */
export const isLocked = (input: HTMLInputElement) => input.readOnly || input.matches(':disabled');

/** Safari ends a composition before it sends the last key, so only the code tells there. */
export const belongsToInputMethod = (event: KeyboardEvent) => event.isComposing || event.keyCode === 229;

/**
 * Whether the browser filled the field in. Chromium and Safari then give no `inputType`. Firefox gives the one
 * of a spelling correction, which differs in that it needs some text to correct.
 */
export function isAutofill(
  { inputType, isTrusted }: InputEvent,
  input: Element,
  textBefore: string,
): boolean {
  if (inputType !== 'insertReplacementText') return isTrusted && !inputType;
  try {
    return !textBefore || input.matches(':autofill');
  } catch {
    return false;
  }
}
