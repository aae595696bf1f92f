// The value lives in a hidden `<select>`, so that forms submit, disable and reset it by themselves.
// React renders its first option, which is what a reset returns to. Any other value is a second option.
import { listen } from '../../combobox/index.js';
import type { Entry } from '../../rows/index.js';
import type { Held } from '../held.js';

/** What only a visible control can do or tell, and so is the text input's. */
const FORWARDED = [
  'id',
  'focus',
  'blur',
  'scrollIntoView',
  'getBoundingClientRect',
  'labels',
  'checkValidity',
  'reportValidity',
  'setCustomValidity',
  'validationMessage',
  'validity',
] as const;

/** Makes the select hold these values. No event fires. */
export function hold(select: HTMLSelectElement, values: readonly Held[]): void {
  const value = values[0]?.value ?? '';
  const [resting, other] = select.options;
  const index = resting?.value === value ? 0 : 1;
  if (index === 0 || other?.value !== value) other?.remove();
  if (select.length === index)
    select.append(Object.assign(select.ownerDocument.createElement('option'), { value }));
  if (select.selectedIndex !== index) select.selectedIndex = index;
}

/** Fires the events of a `<select>` that the user has changed. */
export function fireChange(select: HTMLSelectElement): void {
  const { Event } = select.ownerDocument.defaultView ?? globalThis;
  select.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  select.dispatchEvent(new Event('change', { bubbles: true }));
}

/** Makes the select stand for the whole field, to code that has it through a ref, an event or its form. */
export function standIn(
  select: HTMLSelectElement,
  getInput: () => HTMLInputElement | null,
  setValue: (value: Entry) => void,
): void {
  // A page's own `select { display: block }` would overrule the `hidden` attribute.
  select.style.setProperty('display', 'none', 'important');
  Object.defineProperty(select, 'value', {
    configurable: true,
    get: () => select.options[select.selectedIndex]?.value ?? '',
    set: setValue,
  });
  for (const name of FORWARDED) {
    Object.defineProperty(select, name, {
      configurable: true,
      get() {
        const input = getInput();
        const member = input?.[name];
        return typeof member === 'function' ? member.bind(input) : member;
      },
      // Test tools and polyfills replace methods by assigning to them.
      set: (value) => Object.defineProperty(select, name, { value, configurable: true, writable: true }),
    });
  }
}

/** Has the input's `invalid` event come from the select, which has the name. Returns how to stop. */
export function relayInvalid(input: HTMLInputElement, getSelect: () => HTMLSelectElement | null): () => void {
  const { Event } = input.ownerDocument.defaultView ?? globalThis;
  return listen(input.getRootNode(), {
    invalid(event) {
      const select = getSelect();
      if (event.target !== input || !select) return;
      event.stopImmediatePropagation();
      if (!select.dispatchEvent(new Event('invalid', { cancelable: true }))) event.preventDefault();
    },
  });
}
