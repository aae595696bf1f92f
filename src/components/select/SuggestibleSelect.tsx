import { useMergeRefs } from '@floating-ui/react';
import {
  forwardRef,
  useCallback,
  useMemo,
  type FocusEvent,
  type FormEventHandler,
  type KeyboardEvent,
} from 'react';
import { mergeProps, useGuarded } from '../../combobox/index.js';
import { WindowedList, type Markup } from '../../popup/index.js';
import { HiddenSelect, keepFromForm, labelOf, release } from '../../selection/index.js';
import { asText } from '../field/asText.js';
import { Field } from '../field/Field.js';
import { Reason } from '../field/Reason.js';
import { splitProps } from '../splitProps.js';
import { TagField } from '../tagBox/TagField.js';
import type { SelectProps, SuggestibleSelectComponent } from './props.js';
import { useKeyboardOnText } from './useKeyboardOnText.js';
import { useSelect } from './useSelect.js';

/** The most tags that are drawn. The list has the others, ticked. */
const MOST_TAGS = 50;

/** A `<select>` that can be searched: it holds one suggestion or several, and its form submits their values. */
export const SuggestibleSelect = /* @__PURE__ */ forwardRef<HTMLSelectElement, SelectProps>(
  function SuggestibleSelect(given, ref) {
    const props = useGuarded(given);
    const { value, defaultValue, onValueChange, onCreate, loadValues, ...others } = props;
    const { multiple, selectAll, max, maxVisibleTags, renderTag, ...forElements } = others;
    const { onChange, onBlur, onInvalid, name, required, inputRef, ...rest } = forElements;
    const [options, own] = splitProps(rest);
    const { combobox, control, records, messages, model, one, several, setFromOutside } = useSelect(
      props,
      options,
    );
    useKeyboardOnText(combobox.input);
    const [first] = records.current;
    const unknown = !multiple && !model.name ? first : undefined;

    const record = multiple || model.name !== first?.name ? null : (first?.record ?? null);
    const { notice } = model;
    const markup = useMemo((): Markup => {
      const { start, end, ...plain } = props;
      const draw = (content: typeof start) => (typeof content === 'function' ? content(record) : content);
      return {
        ...plain,
        ...('start' in props && { start: draw(start) }),
        ...('end' in props && { end: draw(end) }),
        showToggle: props.showToggle ?? true,
        header: notice ?? props.header,
      };
    }, [props, record, notice]);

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

    const releaseControl = useCallback(
      (input: HTMLInputElement | null) => void (input || release(control.current)),
      [control],
    );
    const isEmptyByDesign = multiple ? first !== undefined : unknown !== undefined;
    const native = {
      // The browser complains at the visible field, unless that is empty though there is a value.
      required: required && !isEmptyByDesign,
      'aria-required': required && isEmptyByDesign ? true : undefined,
      ...mergeProps(handlers, asText(own)),
      ...(unknown && {
        placeholder: props.loading ? combobox.messages.loading : labelOf(unknown, messages),
        'data-unknown': '',
      }),
      ...(multiple && first && { placeholder: undefined }),
      ...(one.progress && { 'data-pending': '' }),
      ...(model.selection.complaint && { 'aria-invalid': true }),
      ref: useMergeRefs([inputRef, releaseControl]),
    };

    const field = {
      combobox,
      markup,
      native,
      list: WindowedList,
      control: (
        <HiddenSelect
          values={records}
          combobox={combobox}
          control={control}
          handle={ref}
          onSet={setFromOutside}
          isBare={props.bare && !multiple}
          multiple={multiple}
          name={name}
          form={own.form}
          disabled={own.disabled}
          onChange={onChange}
          onInvalid={onInvalid as FormEventHandler | undefined}
        />
      ),
    };

    if (!multiple) {
      const note = one.reason ?? one.progress;
      return <Field {...field} note={note && <Reason text={note} isPending={!one.reason} />} />;
    }
    const { classNames } = props;
    return (
      <TagField
        {...field}
        tags={{ ...several, messages, renderTag, classNames, maxVisibleTags, most: MOST_TAGS }}
      />
    );
  },
) as SuggestibleSelectComponent;
