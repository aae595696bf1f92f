import { forwardRef, useMemo, type FocusEvent, type ReactElement } from 'react';
import { mergeProps } from '../../combobox/index.js';
import type { Entry, NamedEntry, Untyped } from '../../rows/index.js';
import { Field } from '../field/Field.js';
import { splitProps } from '../splitProps.js';
import { HiddenSelect } from './HiddenSelect.js';
import type { SelectProps, SuggestibleSelectProps } from './props.js';
import { WindowedList } from '../../popup/index.js';
import { keepFromForm, useSelect } from './useSelect.js';

interface SuggestibleSelectComponent {
  <Item extends Entry>(props: SuggestibleSelectProps<Item> & { getName: object }): ReactElement;
  <Item extends NamedEntry = Untyped>(props: SuggestibleSelectProps<Item>): ReactElement;
}

/** A `<select>` that can be searched: it holds one suggestion, and its form submits that one's value. */
export const SuggestibleSelect = /* @__PURE__ */ forwardRef<HTMLSelectElement, SelectProps>(
  function SuggestibleSelect(props, ref) {
    const { value, defaultValue, onValueChange, onChange, onBlur, name, required, inputRef, ...rest } =
      props as Omit<SelectProps, 'ref'>;
    const [options, native] = splitProps(rest);
    const { combobox, control, choice, isNameless } = useSelect(props, options);
    const markup = useMemo(() => ({ ...props, showToggle: props.showToggle ?? true }), [props]);

    const handlers = {
      onInput: keepFromForm,
      // Form libraries read the name and the value from the event's target.
      onBlur(event: FocusEvent<HTMLInputElement>) {
        const target = { value: control.current };
        onBlur?.(Object.create(event, { target, currentTarget: target }) as FocusEvent<HTMLSelectElement>);
      },
    };

    return (
      <Field
        combobox={combobox}
        markup={markup}
        list={WindowedList}
        native={{
          // The browser complains at the visible field, unless that is empty only for want of a name.
          required: required && !isNameless,
          'aria-required': (required && isNameless) || undefined,
          ...mergeProps(handlers, native),
          ref: inputRef,
        }}
        control={
          <HiddenSelect
            choice={choice}
            combobox={combobox}
            control={control}
            handle={ref}
            name={name}
            form={native.form}
            disabled={native.disabled}
            onChange={onChange}
          />
        }
      />
    );
  },
) as SuggestibleSelectComponent;
