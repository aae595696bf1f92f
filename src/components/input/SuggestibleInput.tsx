import { forwardRef, type ReactElement } from 'react';
import { useCombobox } from '../../combobox/index.js';
import type { Entry, NamedEntry, PassedOn, Untyped } from '../../rows/index.js';
import { Field } from '../field/Field.js';
import { splitProps } from '../splitProps.js';
import type { SuggestibleInputProps } from './props.js';

interface SuggestibleInputComponent {
  <Item extends Entry>(props: SuggestibleInputProps<Item> & { getName: object }): ReactElement;
  <Item, Getter = never>(props: SuggestibleInputProps<Item> & PassedOn<Getter>): ReactElement;
  <Item extends NamedEntry = Untyped>(props: SuggestibleInputProps<Item>): ReactElement;
}

/** An `<input>` with ranked suggestions. Its `ref` and every `<input>` prop go to the real element. */
export const SuggestibleInput = /* @__PURE__ */ forwardRef<HTMLInputElement, SuggestibleInputProps<Entry>>(
  function SuggestibleInput(props, ref) {
    const [options, native] = splitProps(props);
    return <Field combobox={useCombobox(options)} markup={props} native={{ ...native, ref }} />;
  },
) as SuggestibleInputComponent;
