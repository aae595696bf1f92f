import { listen } from './listen.js';

/** Calls back when the text changes with no event: by `input.value = …`, or by a form reset. */
export function watchText(input: HTMLInputElement, onChange: (text?: string) => void): () => void {
  let isWatching = true;
  let timer: ReturnType<typeof setTimeout>;

  // React has wrapped the property to track the value, and others may wrap ours in turn.
  const own = Object.getOwnPropertyDescriptor(input, 'value');
  const inner = own ?? Object.getOwnPropertyDescriptor(Object.getPrototypeOf(input), 'value');
  function set(this: HTMLInputElement, value: string) {
    inner?.set?.call(this, value);
    if (isWatching) onChange();
  }
  Object.defineProperty(input, 'value', { ...inner, set });

  // The event comes before the reset, which a handler may yet cancel. So the text is foretold, then checked.
  const stopListening = listen(input.form, {
    reset() {
      onChange(input.defaultValue);
      timer = setTimeout(() => onChange());
    },
  });

  return () => {
    isWatching = false;
    clearTimeout(timer);
    stopListening();
    const isOutermost = Object.getOwnPropertyDescriptor(input, 'value')?.set === set;
    if (inner && isOutermost) Object.defineProperty(input, 'value', inner);
  };
}
