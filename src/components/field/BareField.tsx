import { clsx } from 'clsx';
import { useRef } from 'react';
import { createPortal } from 'react-dom';
import { drawInput } from './drawInput.js';
import { flag, type FieldProps } from './fieldProps.js';
import { ListStatus, Popup, useLayer } from '../../popup/index.js';

/** The input with nothing around it. Its list and status region are rendered far off, where they move nothing. */
export function BareField({ combobox, markup, native, list, control }: FieldProps) {
  const { api, input, messages } = combobox;
  const { inline, classNames } = markup;
  const popupRef = useRef<HTMLDivElement>(null);
  const layer = useLayer(input);

  // In the body the list lies outside the page's landmarks, so it needs one of its own.
  const isInBody = !inline && layer?.parentNode === input?.ownerDocument.body;
  const popup = api.isOpen && (
    <div
      className={clsx('suggestible-input-bare', classNames?.root)}
      role={isInBody ? 'region' : undefined}
      aria-label={isInBody ? messages.list : undefined}
      data-open=""
      data-loading={flag(api.status === 'loading')}
      data-inline={flag(inline)}
    >
      <Popup
        popupRef={popupRef}
        combobox={combobox}
        markup={markup}
        list={list}
        anchor={markup.anchor?.current ?? input}
        isBare
      />
    </div>
  );

  return (
    <>
      {drawInput(markup, api.getInputProps(native))}
      {control}
      {inline && popup}
      {layer &&
        createPortal(
          <>
            {!inline && popup}
            <ListStatus combobox={combobox} popup={popupRef} />
          </>,
          layer,
        )}
    </>
  );
}
