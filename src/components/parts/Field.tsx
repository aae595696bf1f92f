import { clsx } from 'clsx';
import { useRef, type ComponentType, type ReactNode } from 'react';
import type { Combobox } from '../../combobox/index.js';
import type { Markup, NativeProps } from '../props.js';
import type { ListProps } from './List.js';
import { Popup } from './Popup.js';
import { Status } from './Status.js';
import { useWrappingLabel } from './useWrappingLabel.js';

interface FieldProps {
  combobox: Combobox;
  markup: Markup;
  native: NativeProps;
  /** Puts the input in a box with other things, such as tags. The list then lines up with the root. */
  wrapInput?: (input: ReactNode) => ReactNode;
  /** Draws the listbox in place of the plain one. */
  list?: ComponentType<ListProps>;
  /** A hidden control that holds the value for a form. */
  control?: ReactNode;
}

/** An attribute that is present or absent. */
export const flag = (isSet: boolean | undefined) => (isSet ? '' : undefined);

/** The markup that both components share: the input, its buttons, the popup and the status region. */
export function Field({ combobox, markup, native, wrapInput, list, control }: FieldProps) {
  const { api } = combobox;
  const { clearable = true, showToggle, inline, classNames, renderInput } = markup;
  const root = useRef<HTMLDivElement>(null);
  const isLocked = Boolean(native.disabled || native.readOnly);
  const cannotClear = isLocked || !api.text;

  const label = useWrappingLabel(root, combobox.input);
  const inputProps = api.getInputProps({ ...native, 'aria-label': native['aria-label'] ?? label });
  const input = renderInput ? renderInput(inputProps) : <input {...inputProps} />;

  return (
    <div
      ref={root}
      className={clsx('suggestible-input', classNames?.root)}
      dir={native.dir === 'auto' ? undefined : native.dir}
      hidden={native.hidden}
      data-open={flag(api.isOpen)}
      data-loading={flag(api.status === 'loading')}
      data-disabled={flag(native.disabled)}
      data-inline={flag(inline)}
    >
      {wrapInput ? wrapInput(input) : input}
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
          combobox={combobox}
          markup={markup}
          list={list}
          linesUpWithRoot={Boolean(wrapInput)}
        />
      )}
      <Status text={api.announcement} isPassing={api.status === 'loading' && api.rows.length > 0} />
      {control}
    </div>
  );
}
