import type { ChangeEvent, ComponentProps, MouseEvent, Ref, RefCallback } from 'react';
import { attempt } from '../../attempt.js';
import type { ListedRow } from '../../rows/index.js';
import type { PropGetters } from '../api.js';
import type { Controller } from '../createController.js';
import { createInputHandlers } from '../input/createInputHandlers.js';
import { isLinkClick, opensElsewhere, navigate } from '../input/links.js';
import { NONE } from '../state/highlight.js';
import { isChosenRow, type View } from '../state/state.js';
import { mergeProps } from './mergeProps.js';
import type { Messages } from './messages.js';
import { optionId } from './optionId.js';

interface Render {
  view: View;
  messages: Messages;
  listId: string;
  highlightedIndex: number;
  joinRef: (ref: Ref<HTMLInputElement> | undefined) => RefCallback<HTMLInputElement>;
}

/** Stops a click from activating a wrapping label, which would click the input and reopen the list. */
export function keepFromLabel(event: MouseEvent): void {
  if (event.currentTarget.closest('label')) event.preventDefault();
}

/** The ARIA combobox pattern and its event handlers, for one render. */
export function createPropGetters(controller: Controller, render: Render): PropGetters<ListedRow> {
  const { store, actions, flags } = controller;
  const { view, messages, listId, highlightedIndex, joinRef } = render;
  const { id = `${listId}-input`, value, defaultValue, onChange } = view.options;
  const highlighted = view.rows[highlightedIndex];
  const isMultiple = view.selection?.isMultiple;
  const hasRows = view.rows.length > 0;
  const expansion = { 'aria-expanded': hasRows, 'aria-controls': hasRows ? listId : undefined };

  const onPointerDown = () => void (flags.isPressOutside = false);
  const keepsFocus = {
    onPointerDown,
    onMouseDown: (event: MouseEvent) => event.preventDefault(),
    // On Linux, Chromium would paste the last selected text into the input as the middle button comes up.
    onMouseUp: (event: MouseEvent) => void (event.button === 1 && event.preventDefault()),
  };
  // The buttons are not tab stops, so that the page's tab order stays that of a bare input.
  const button = { ...keepsFocus, type: 'button', tabIndex: -1 } as const;

  const { onChange: handleChange, ...handlers } = createInputHandlers(controller);
  const input = {
    type: 'text',
    id,
    role: 'combobox',
    autoComplete: 'off',
    'aria-autocomplete': view.options.completeInline ? ('both' as const) : ('list' as const),
    'aria-activedescendant': highlighted && optionId(listId, highlighted),
    ...expansion,
    // React 18 ignores a later `defaultValue` beside a `value` key, even an undefined one.
    ...(onChange && value !== undefined
      ? { value: value as string, defaultValue }
      : { defaultValue: value ?? defaultValue }),
    onPointerDown,
    ...handlers,
  };

  const getInputProps = ({ ref, onChange: onOwnChange, ...props }: ComponentProps<'input'> = {}) => ({
    ...mergeProps(input, props),
    ref: joinRef(ref),
    onChange(event: ChangeEvent<HTMLInputElement>) {
      attempt(() => onOwnChange?.(event));
      onChange?.(event);
      handleChange(event);
    },
  });

  function hover(event: MouseEvent, index: number) {
    // Safari reports a move when the list scrolls under a resting pointer. Simulated ones all stand at 0, 0.
    const place = event.clientX || event.clientY ? `${event.clientX} ${event.clientY}` : '';
    if (place && place === flags.pointerAt) return;
    flags.pointerAt = place;
    if (index !== store.getHighlightedRow()?.index) store.dispatch({ type: 'pointer', index });
  }

  function click(event: MouseEvent, row: ListedRow) {
    // A browser with no `auxclick` sends the middle button here, and opens the tab by itself.
    if (event.button > 0) return;
    if (!row.href || !opensElsewhere(event)) actions.choose(row, 'click', event);
    else if (!isLinkClick(event)) navigate(row.href, event.currentTarget, true);
    if (!isLinkClick(event)) keepFromLabel(event);
  }

  return {
    getInputProps: getInputProps as PropGetters<ListedRow>['getInputProps'],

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
          'aria-multiselectable': isMultiple,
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
          id: optionId(listId, row),
          role: 'option',
          'aria-selected': isMultiple ? isChosenRow(row, view) : row.index === highlightedIndex,
          'aria-disabled': row.isDisabled || undefined,
          'aria-posinset': row.index + 1,
          'aria-setsize': view.hasMore ? -1 : view.rows.length,
          'data-highlighted': row.index === highlightedIndex ? '' : undefined,
          'data-chosen': isChosenRow(row, view) ? '' : undefined,
          'data-disabled': row.isDisabled ? '' : undefined,
          onMouseMove: (event: MouseEvent) => row.isDisabled || hover(event, row.index),
          onClick: (event: MouseEvent) => click(event, row),
          ...(row.href && { href: row.href, tabIndex: -1 }),
        },
        props,
      ),

    getClearProps: (props) =>
      mergeProps(
        {
          ...button,
          'aria-label': messages.clear,
          disabled: !view.state.text && !view.selection?.isClearable,
          onClick: actions.clear,
        },
        props,
      ),

    getToggleProps: (props) =>
      mergeProps({ ...button, ...expansion, 'aria-label': messages.toggle, onClick: actions.toggle }, props),
  };
}
