import { useImperativeHandle, type Ref, type RefObject, type SelectHTMLAttributes } from 'react';
import type { Combobox } from '../../combobox/index.js';
import type { Entry } from '../../rows/index.js';
import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';
import { useLastingEffect } from '../../useLastingEffect.js';
import { useStableCallback } from '../../useStableCallback.js';
import type { Values } from '../useValues.js';
import { hold, relayInvalid, standIn } from './selectElement.js';

interface HiddenSelectProps extends SelectHTMLAttributes<HTMLSelectElement> {
  values: Values;
  combobox: Combobox;
  control: RefObject<HTMLSelectElement | null>;
  /** The app's `ref`. */
  handle: Ref<HTMLSelectElement>;
  /** Called when the app sets the element's `value`. */
  onSet: (given: Entry) => void;
  isBare: boolean | undefined;
}

/** The value's form control. */
export function HiddenSelect({
  values,
  combobox,
  control,
  handle,
  onSet,
  isBare,
  ...props
}: HiddenSelectProps) {
  const { input, controller } = combobox;
  const { store } = controller;
  const set = useStableCallback(onSet);

  // The element is kept while `<Activity>` hides it and React detaches its ref.
  const attach = useStableCallback((select: HTMLSelectElement | null) => {
    if (!select || select === control.current) return;
    control.current = select;
    standIn(select, () => store.input, set);
  });

  useClientLayoutEffect(() => {
    const select = control.current!;
    hold(select, values.getLatest());
    // A sibling, even a hidden one, would change what `:last-child` and `+` match. An input shows no children.
    if (isBare && select.previousElementSibling === store.input) store.input?.append(select);
  });

  // React must find the element where it put it.
  useClientLayoutEffect(() => () => release(control.current), [control]);

  useLastingEffect(() => (input ? relayInvalid(input, () => control.current) : undefined), [input, control]);

  // This comes last, as a form library sets the value as soon as it gets the element.
  useImperativeHandle(handle, () => control.current!, [control]);

  return (
    <select {...props} ref={attach} hidden autoComplete="off">
      <option value={values.resting[0]?.value ?? ''} />
    </select>
  );
}

/** Takes a bare field's select back out of its input. It must be called before the input is removed. */
export function release(select: HTMLSelectElement | null): void {
  const parent = select?.parentElement;
  if (select && parent?.localName === 'input') parent.after(select);
}
