import {
  useImperativeHandle,
  useInsertionEffect,
  useRef,
  type Ref,
  type RefObject,
  type SelectHTMLAttributes,
} from 'react';
import type { Combobox } from '../../combobox/index.js';
import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';
import { nameOfChoice, toChoice } from './choice.js';
import { hold, standIn, watchReset } from './selectElement.js';
import type { ChoiceState } from './useChoice.js';

interface HiddenSelectProps extends SelectHTMLAttributes<HTMLSelectElement> {
  choice: ChoiceState;
  combobox: Combobox;
  control: RefObject<HTMLSelectElement | null>;
  /** The app's `ref`. */
  handle: Ref<HTMLSelectElement>;
}

/** The value's form control. The value follows what its form does to it, and what the app does by `ref`. */
export function HiddenSelect({ choice, combobox, control, handle, ...props }: HiddenSelectProps) {
  const { store } = combobox.controller;
  const latest = useRef(choice);
  useInsertionEffect(() => void (latest.current = choice));

  useClientLayoutEffect(() => {
    const select = control.current!;
    // The elements change at once, and React follows: the form may be read or submitted on the next line.
    function setValue(given: unknown) {
      const { resolve, remember, setOwn, readers } = latest.current;
      const next = toChoice(given, readers);
      if (next.value === select.value && !next.record) return;
      remember(next);
      setOwn(next);
      hold(select, next.value);
      if (store.input) store.input.value = nameOfChoice(resolve(next), readers);
    }
    // Switching `bare` makes a new element for a value that is already there.
    if (latest.current.own) hold(select, latest.current.own.value);
    standIn(select, () => store.input, setValue);
    return watchReset(select, () => {
      latest.current.setOwn(undefined);
      hold(select);
    });
  }, [control, store]);

  // A parent that controls the value has had its say by now.
  useClientLayoutEffect(() => {
    if (!choice.isControlled || !choice.own) return;
    choice.setOwn(undefined);
    hold(control.current!);
  });

  // This comes last, as a form library sets the value as soon as it gets the element.
  useImperativeHandle(handle, () => control.current!, [control]);

  return (
    <select {...props} ref={control} hidden autoComplete="off">
      <option value={choice.resting.value} />
    </select>
  );
}
