import { clsx } from 'clsx';
import type { MouseEvent, ReactNode } from 'react';
import type { FieldProps } from './fieldProps.js';

/** What looks like the input, when the real one shares its border with tags, `start` or `end`. */
export function Box({
  combobox: { api, input },
  markup: { start, end },
  box,
  children,
}: FieldProps & { children: ReactNode }) {
  function focusInput(event: MouseEvent) {
    if (event.target === input) return;
    event.preventDefault();
    input?.focus();
  }

  // A click beside the text does what one on it does. Controls of the app's keep theirs, and a label passes it on.
  function clickInput({ target, currentTarget }: MouseEvent) {
    const control = (target as Element).closest('input, button, a, [role=button], label');
    if (!control || (!currentTarget.contains(control) && control.localName !== 'label')) input?.click();
  }

  return (
    <div
      {...box?.props}
      className={clsx('suggestible-input-box', box && 'suggestible-input-tags')}
      // As on the popup, a press here is not one outside.
      onPointerDown={api.getPopupProps().onPointerDown}
      onMouseDown={focusInput}
      onClick={clickInput}
    >
      {start ? <span className="suggestible-input-start">{start}</span> : null}
      {box?.before}
      {children}
      {box?.after}
      {end ? <span className="suggestible-input-end">{end}</span> : null}
    </div>
  );
}
