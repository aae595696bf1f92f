import { useMergeRefs } from '@floating-ui/react';
import {
  forwardRef,
  useCallback,
  useMemo,
  type FocusEvent,
  type FormEventHandler,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import { mergeProps, useGuarded, withDefaults } from '../../combobox/index.js';
import type { Entry, NamedEntry, Untyped } from '../../rows/index.js';
import { HiddenSelect, keepFromForm, release, SELECT_MESSAGES } from '../../selection/index.js';
import { asText } from '../field/asText.js';
import { Field } from '../field/Field.js';
import { splitProps } from '../splitProps.js';
import type { SelectProps, SuggestibleSelectProps } from './props.js';
import { WindowedList } from '../../popup/index.js';
import { useSelect } from './useSelect.js';

interface SuggestibleSelectComponent {
  <Item extends Entry>(props: SuggestibleSelectProps<Item> & { getName: object }): ReactElement;
  <Item extends NamedEntry = Untyped>(props: SuggestibleSelectProps<Item>): ReactElement;
}

/** A `<select>` that can be searched: it holds one suggestion, and its form submits that one's value. */
export const SuggestibleSelect = /* @__PURE__ */ forwardRef<HTMLSelectElement, SelectProps>(
  function SuggestibleSelect(given, ref) {
    const props = useGuarded(given);
    const {
      value,
      defaultValue,
      onValueChange,
      onChange,
      onBlur,
      onInvalid,
      name,
      required,
      inputRef,
      ...rest
    } = props as Omit<SelectProps, 'ref'>;
    const [options, native] = splitProps(rest);
    const { combobox, control, records, setFromOutside } = useSelect(props, options);
    const unknown = records.current.find(({ name }) => !name);
    const { unknownValue } = withDefaults(SELECT_MESSAGES, props.messages);
    const standIn = unknown && (props.loading ? combobox.messages.loading : unknownValue(unknown.value));
    const releaseControl = useCallback(
      (input: HTMLInputElement | null) => void (input || release(control.current)),
      [control],
    );
    const mergedRef = useMergeRefs([inputRef, releaseControl]);
    const markup = useMemo(() => ({ ...props, showToggle: props.showToggle ?? true }), [props]);

    const handlers = {
      onInput: keepFromForm,
      // An id with no name has no text to delete.
      onKeyDown({ key, repeat }: KeyboardEvent) {
        const isDeleting = (key === 'Backspace' || key === 'Delete') && !repeat;
        if (unknown && isDeleting && !combobox.api.text) combobox.controller.actions.clear();
      },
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
          required: required && !unknown,
          'aria-required': required && unknown ? true : undefined,
          ...mergeProps(handlers, asText(native)),
          ...(standIn && { placeholder: standIn, 'data-unknown': '' }),
          ref: mergedRef,
        }}
        control={
          <HiddenSelect
            values={records}
            onSet={setFromOutside}
            isBare={props.bare}
            combobox={combobox}
            control={control}
            handle={ref}
            name={name}
            form={native.form}
            disabled={native.disabled}
            onChange={onChange}
            onInvalid={onInvalid as FormEventHandler | undefined}
          />
        }
      />
    );
  },
) as SuggestibleSelectComponent;
