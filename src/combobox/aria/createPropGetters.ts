import type {
  ChangeEvent,
  ComponentProps,
  FocusEvent,
  KeyboardEvent,
  MouseEvent,
  Ref,
  RefCallback,
} from 'react';
import type { PropGetters } from '../api.js';
import type { Controller } from '../createController.js';
import { handleKeyDown } from '../input/handleKeyDown.js';
import { hasFocus } from '../input/inspect.js';
import type { View } from '../state/createStore.js';
import { NONE } from '../state/reducer.js';
import { mergeProps } from './mergeProps.js';
import type { Messages } from './messages.js';

interface Render {
  view: View;
  messages: Messages;
  listId: string;
  highlightedIndex: number;
  joinRef: (ref: Ref<HTMLInputElement> | undefined) => RefCallback<HTMLInputElement>;
}

export const optionId = (listId: string, index: number) => `${listId}-${index}`;

/** Stops a click from activating a wrapping label, which would click the input and reopen the list. */
export function keepFromLabel(event: MouseEvent): void {
  if (event.currentTarget.closest('label')) event.preventDefault();
}

/** The ARIA combobox pattern and its event handlers, for one render. */
export function createPropGetters(controller: Controller, render: Render): PropGetters<object> {
  const { store, editor, actions, trail } = controller;
  const { view, messages, listId, highlightedIndex, joinRef } = render;
  const { id = `${listId}-input`, value, defaultValue, onChange } = view.options;
  const hasRows = view.rows.length > 0;
  const expansion = { 'aria-expanded': hasRows, 'aria-controls': hasRows ? listId : undefined };

  const onPointerDown = () => void (trail.isPressOutside = false);
  const keepsFocus = { onPointerDown, onMouseDown: (event: MouseEvent) => event.preventDefault() };
  // The buttons are not tab stops, so that the page's tab order stays that of a bare input.
  const button = { ...keepsFocus, type: 'button', tabIndex: -1 } as const;

  const input = {
    type: 'text',
    id,
    role: 'combobox',
    autoComplete: 'off',
    'aria-autocomplete': 'list' as const,
    'aria-activedescendant': highlightedIndex === NONE ? undefined : optionId(listId, highlightedIndex),
    ...expansion,
    // React 18 ignores a later `defaultValue` beside a `value` key, even an undefined one.
    ...(onChange && value !== undefined
      ? { value: value as string, defaultValue }
      : { defaultValue: value ?? defaultValue }),
    onPointerDown,
    // React sends no change for an edit that brings back the text from before a form reset.
    onInput: () => queueMicrotask(editor.sync),
    onCompositionStart: editor.handleComposition,
    onCompositionEnd: editor.handleComposition,
    onClick: () => actions.request({ type: 'click' }),
    onKeyDown: (event: KeyboardEvent<HTMLInputElement>) => handleKeyDown(event, controller),
    onFocus() {
      if (!trail.isWindowAway) actions.request({ type: 'focus' });
      trail.isWindowAway = false;
      trail.isFocused = true;
    },
    onBlur(event: FocusEvent<HTMLInputElement>) {
      trail.isFocused = false;
      // An input that blurs with its window stays the active element. The user has not left it.
      trail.isWindowAway = hasFocus(event.currentTarget);
      if (trail.isWindowAway) store.dispatch({ type: 'blur' });
      else actions.leave('blur');
    },
  };

  const getInputProps = ({ ref, onChange: onOwnChange, ...props }: ComponentProps<'input'> = {}) => ({
    ...mergeProps(input, props),
    ref: joinRef(ref),
    onChange(event: ChangeEvent<HTMLInputElement>) {
      onOwnChange?.(event);
      onChange?.(event);
      if (event.defaultPrevented) editor.sync();
      else editor.handleChange(event.nativeEvent, trail.isFocused || hasFocus(event.currentTarget));
    },
  });

  function hover(event: MouseEvent, index: number) {
    // Safari reports a move when the list scrolls under a resting pointer. Simulated ones all stand at 0, 0.
    const place = event.clientX || event.clientY ? `${event.clientX} ${event.clientY}` : '';
    if (place && place === trail.pointerAt) return;
    trail.pointerAt = place;
    if (index !== store.getPublicState().highlightedIndex) store.dispatch({ type: 'pointer', index });
  }

  return {
    getInputProps: getInputProps as PropGetters<object>['getInputProps'],

    getLabelProps: (props) => mergeProps({ htmlFor: id }, props),

    getPopupProps: (props) => mergeProps(keepsFocus, props),

    getListProps: (props) =>
      mergeProps(
        {
          ...keepsFocus,
          id: listId,
          role: 'listbox',
          // Browsers make a scrolling element a tab stop unless told otherwise.
          tabIndex: -1,
          'aria-label': messages.list,
          'aria-busy': view.status === 'loading' || undefined,
          onMouseLeave() {
            if (store.getLastReason() === 'pointer') store.dispatch({ type: 'pointer', index: NONE });
          },
        },
        props,
      ),

    getOptionProps: (row, props) =>
      mergeProps(
        {
          id: optionId(listId, row.index),
          role: 'option',
          'aria-selected': row.index === highlightedIndex,
          'aria-disabled': row.isDisabled || undefined,
          'aria-posinset': row.index + 1,
          'aria-setsize': view.rows.length,
          'data-highlighted': row.index === highlightedIndex ? '' : undefined,
          'data-disabled': row.isDisabled ? '' : undefined,
          onMouseMove: (event: MouseEvent) => row.isDisabled || hover(event, row.index),
          onClick(event: MouseEvent) {
            keepFromLabel(event);
            actions.choose(row, 'click');
          },
        },
        props,
      ),

    getClearProps: (props) =>
      mergeProps(
        { ...button, 'aria-label': messages.clear, disabled: !view.state.text, onClick: actions.clear },
        props,
      ),

    getToggleProps: (props) =>
      mergeProps({ ...button, ...expansion, 'aria-label': messages.toggle, onClick: actions.toggle }, props),
  };
}
