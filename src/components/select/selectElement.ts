// The value lives in a hidden `<select>`, so that forms submit, disable and reset it by themselves.
// React renders its first option, which is what a reset returns to. Any other value is a second option.
import { listen } from '../../combobox/index.js';

/** What only a visible control can do or tell, and so is the text input's. */
const FORWARDED = [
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

/** Makes the select hold a value, or with none return to its first option. No event fires. */
export function hold(select: HTMLSelectElement, value?: string): void {
  select.options[1]?.remove();
  if (value !== undefined)
    select.append(Object.assign(select.ownerDocument.createElement('option'), { value }));
  select.selectedIndex = select.options.length - 1;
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

/** Calls back when the select's form is reset, unless a handler cancels that. Returns how to stop. */
export function watchReset(select: HTMLSelectElement, onReset: () => void): () => void {
  const root = select.getRootNode();
  let stopWaiting: (() => void) | undefined;

  function wait(event: Event) {
    if (event.target !== select.form) return;
    stopWaiting?.();
    function finish(isReset: boolean) {
      stopWaiting?.();
      if (isReset && !event.defaultPrevented) onReset();
    }
    // The answer is read where the event ends. If it is stopped on the way, the select itself tells.
    const atEnd = (last: Event) => last === event && finish(true);
    const timer = setTimeout(() => finish(select.selectedIndex === 0));
    root.addEventListener('reset', atEnd);
    stopWaiting = () => {
      clearTimeout(timer);
      root.removeEventListener('reset', atEnd);
    };
  }

  const stopListening = listen(root, { reset: wait });
  return () => {
    stopWaiting?.();
    stopListening();
  };
}
