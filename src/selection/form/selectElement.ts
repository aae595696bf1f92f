// The value lives in a hidden `<select>`, so that forms submit, disable and reset it by themselves.
// React renders the options that a reset returns to. Any other values are options in a group after those.
import { listen } from '../../combobox/index.js';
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
  const { ownerDocument: document, multiple } = select;
  const wanted = multiple ? values.map(({ value }) => value) : [values[0]?.value ?? ''];
  const isWanted = (options: HTMLOptionElement[]) =>
    options.length === wanted.length && options.every(({ value }, at) => value === wanted[at]);

  select.querySelector('optgroup')?.remove();
  const resting = [...select.querySelectorAll('option')];
  const isResting = isWanted(resting);
  for (const option of resting) {
    if (multiple) option.defaultSelected = true;
    option.selected = isResting;
  }
  if (isResting) return;

  const group = document.createElement('optgroup');
  for (const value of wanted)
    group.append(Object.assign(document.createElement('option'), { value, selected: multiple }));
  select.append(group);
  if (!multiple) select.selectedIndex = resting.length;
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
  setValue: (value: unknown) => void,
): void {
  // A page's own `select { display: block }` would overrule the `hidden` attribute.
  select.style.setProperty('display', 'none', 'important');
  Object.defineProperty(select, 'value', {
    configurable: true,
    get() {
      const values = [...select.querySelectorAll('option')]
        .filter(({ selected }) => selected)
        .map(({ value }) => value);
      return select.multiple ? values : (values[0] ?? '');
    },
    set: setValue,
  });
  // For the usual type, react-hook-form sets a value by ticking options, and so could set none that a source has yet
  // to list. For any other it reads and writes `value`.
  Object.defineProperty(select, 'type', {
    configurable: true,
    get: () => (select.multiple ? 'select' : 'select-one'),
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
