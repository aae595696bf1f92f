import {
  useImperativeHandle,
  useMemo,
  useRef,
  type Ref,
  type RefObject,
  type SelectHTMLAttributes,
} from 'react';
import type { Combobox } from '../../combobox/index.js';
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
  onSet: (given: unknown) => void;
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

  const { resting, changed, getLatest } = values;
  const { multiple } = props;
  useClientLayoutEffect(
    () => hold(control.current!, getLatest()),
    [control, getLatest, resting, changed, multiple],
  );

  useClientLayoutEffect(() => {
    const select = control.current!;
    // A sibling, even a hidden one, would change what `:last-child` and `+` match. An input shows no children.
    if (isBare && select.previousElementSibling === store.input) store.input?.append(select);
  });

  // React must find the element where it put it.
  useClientLayoutEffect(() => () => release(control.current), [control]);

  useLastingEffect(() => (input ? relayInvalid(input, () => control.current) : undefined), [input, control]);

  // This comes last, as a form library sets the value as soon as it gets the element.
  useImperativeHandle(handle, () => control.current!, [control]);

  const ids = useMemo(() => resting.map(({ value }) => value), [resting]);
  const options = useMemo(
    () => (multiple ? ids : [ids[0] ?? '']).map((id, at) => <option key={at} value={id} />),
    [multiple, ids],
  );
  // Under an `<Activity>` that has never been shown no effect runs, and only a new element takes a new default.
  const key = useRef('');
  if (multiple && !control.current) key.current = ids.join();

  return (
    <select
      {...props}
      key={key.current}
      ref={attach}
      defaultValue={multiple ? ids : undefined}
      hidden
      autoComplete="off"
    >
      {options}
    </select>
  );
}

/** Takes a bare field's select back out of its input. It must be called before the input is removed. */
export function release(select: HTMLSelectElement | null): void {
  const parent = select?.parentElement;
  if (select && parent?.localName === 'input') parent.after(select);
}
