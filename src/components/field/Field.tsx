import { clsx } from 'clsx';
import { useRef } from 'react';
import { BareField } from './BareField.js';
import { ListStatus, Popup } from '../../popup/index.js';
import { Box } from './Box.js';
import { drawInput } from './drawInput.js';
import { flag, type FieldProps } from './fieldProps.js';
import { useFit } from './fit/useFit.js';
import { useWrappingLabel } from './useWrappingLabel.js';

/** The markup that the components share: the input, its buttons, the popup and the status region. */
export function Field(props: FieldProps) {
  return props.markup.bare && !props.box ? <BareField {...props} /> : <StyledField {...props} />;
}

function StyledField(props: FieldProps) {
  const { combobox, markup, native, box, note, list, control } = props;
  const { api } = combobox;
  const { clearable = true, showToggle, inline, classNames } = markup;
  const root = useRef<HTMLDivElement>(null);
  const popup = useRef<HTMLDivElement>(null);
  const isLocked = Boolean(native.disabled || native.readOnly);
  const cannotClear = isLocked || !(api.text || combobox.view.selection?.isClearable);

  useWrappingLabel(root, combobox, native['aria-label'] === undefined);
  const inputProps = api.getInputProps(native);
  const input = drawInput(markup, inputProps);
  // The prop decides and not its value, as an input that moved into the box would lose its text and focus.
  const hasBox = box !== undefined || 'start' in markup || 'end' in markup;

  const buttons = [clearable && 'clear', showToggle && 'toggle'].filter(Boolean).join(' ') || undefined;
  useFit(root, combobox.input, buttons);

  return (
    <div
      ref={root}
      className={clsx('suggestible-input', classNames?.root)}
      dir={native.dir === 'auto' ? undefined : native.dir}
      hidden={native.hidden}
      data-buttons={buttons}
      data-open={flag(api.isOpen)}
      data-loading={flag(api.status === 'loading')}
      data-disabled={flag(native.disabled)}
      data-inline={flag(inline)}
    >
      {hasBox ? <Box {...props}>{input}</Box> : input}
      {clearable && (
        <button
          {...api.getClearProps({ disabled: cannotClear })}
          className={clsx('suggestible-input-clear', cannotClear && 'disabled', classNames?.clear)}
        />
      )}
      {showToggle && (
        <button
          {...api.getToggleProps({ disabled: isLocked })}
          className={clsx('suggestible-input-toggle', classNames?.toggle)}
        />
      )}
      {/* The key keeps an inline popup from inheriting the styles that a floating one was given. */}
      {api.isOpen && (
        <Popup
          key={flag(inline)}
          popupRef={popup}
          combobox={combobox}
          markup={markup}
          list={list}
          anchor={hasBox ? combobox.input?.closest<HTMLElement>('.suggestible-input') : combobox.input}
        />
      )}
      <ListStatus combobox={combobox} popup={popup} />
      {note}
      {control}
    </div>
  );
}
