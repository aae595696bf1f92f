import { forwardRef, useMemo, type ClipboardEvent, type ReactElement } from 'react';
import { isLocked, mergeProps, useGuarded } from '../../combobox/index.js';
import type { Markup } from '../../popup/index.js';
import type { Entry, NamedEntry, PassedOn, Untyped } from '../../rows/index.js';
import { HiddenEntries, keepFromForm, pasteList } from '../../selection/index.js';
import { asText } from '../field/asText.js';
import { splitProps } from '../splitProps.js';
import { TagField } from '../tagBox/TagField.js';
import type { SuggestibleTagsProps, TagsProps } from './props.js';
import { useTagsField } from './useTagsField.js';

interface SuggestibleTagsComponent {
  <Item extends Entry, AllowsNew extends boolean = false>(
    props: SuggestibleTagsProps<Item, AllowsNew> & { getName: object },
  ): ReactElement;
  <Item, AllowsNew extends boolean = false, Getter = never>(
    props: SuggestibleTagsProps<Item, AllowsNew> & PassedOn<Getter>,
  ): ReactElement;
  <Item extends NamedEntry = Untyped, AllowsNew extends boolean = false>(
    props: SuggestibleTagsProps<Item, AllowsNew>,
  ): ReactElement;
}

/** Several choices, as removable tags. Its `ref` and the other `<input>` props go to the text input. */
export const SuggestibleTags = /* @__PURE__ */ forwardRef<HTMLInputElement, TagsProps>(
  function SuggestibleTags(given, ref) {
    const props = useGuarded(given);
    const {
      value,
      defaultValue,
      onValueChange,
      allowNew,
      separators,
      addOnBlur,
      max,
      maxVisibleTags,
      onCreate,
      renderTag,
      name,
      required,
      ...rest
    } = props;
    const [options, native] = splitProps(rest);
    const { combobox, rules, unheard, whenFull, isInvalid, ...tags } = useTagsField(
      props,
      options,
      given.isDisabled,
    );

    const handlers = {
      onInput: keepFromForm,
      onPaste(event: ClipboardEvent<HTMLInputElement>) {
        if (combobox.input && !isLocked(combobox.input))
          pasteList(event, tags.pieces.actions, combobox.controller, rules);
      },
    };
    const markup = useMemo((): Markup => ({ ...props, header: whenFull ?? props.header }), [props, whenFull]);

    return (
      <TagField
        combobox={combobox}
        markup={markup}
        tags={{ ...tags, renderTag, maxVisibleTags, classNames: props.classNames }}
        native={{
          // With "next" in its place, a phone's keyboard would move on and send no Enter.
          enterKeyHint: 'enter',
          required: required && tags.held.length === 0,
          'aria-required': required,
          ...mergeProps(handlers, asText(native)),
          ...(isInvalid && { 'aria-invalid': true }),
          ref,
        }}
        control={
          <HiddenEntries
            held={tags.held}
            unheard={unheard}
            name={name}
            form={native.form}
            disabled={native.disabled}
          />
        }
      />
    );
  },
) as SuggestibleTagsComponent;
