import { clsx } from 'clsx';
import type { ComponentType, MouseEvent, RefObject } from 'react';
import { keepFromLabel, type Combobox } from '../../combobox/index.js';
import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';
import { followLook } from '../bare/copyLook.js';
import { keepReadable } from '../look/scheme.js';
import { whileHidden } from '../look/undoRules.js';
import { usePlacement } from '../placement/usePlacement.js';
import type { Markup } from '../props.js';
import { List, type ListProps } from './List.js';

interface PopupProps {
  combobox: Combobox;
  markup: Markup;
  list?: ComponentType<ListProps>;
  popupRef: RefObject<HTMLDivElement | null>;
  /** What the popup lines up with. */
  anchor: HTMLElement | null | undefined;
  isBare?: boolean;
}

/** What shows while the list is open: the rows or a state, between the header and the footer. */
export function Popup({ combobox, markup, list: Listbox = List, popupRef, anchor, isBare }: PopupProps) {
  const { api, input, messages, controller, view } = combobox;
  const {
    inline,
    placement = 'bottom-start',
    overlay = 'transparent',
    classNames,
    header,
    footer,
    empty,
  } = markup;

  // The look comes first, because it decides the size to place.
  useClientLayoutEffect(() => {
    const popup = popupRef.current;
    if (!popup || !input) return;
    if (isBare) return followLook(input, popup.parentElement!);
    whileHidden(popup, () => keepReadable(popup, popup));
  }, [popupRef, input, isBare]);
  usePlacement(popupRef, inline ? null : anchor, placement, overlay);

  function dismiss(event: MouseEvent) {
    keepFromLabel(event);
    controller.actions.leave('outside');
  }

  const hasRows = api.rows.length > 0;
  return (
    <div
      {...api.getPopupProps()}
      ref={popupRef}
      className={clsx('suggestible-input-suggestions', classNames?.popup)}
      data-overlay={inline ? undefined : overlay}
    >
      {header ? <div className="suggestible-input-header">{header}</div> : null}
      {hasRows && <Listbox combobox={combobox} markup={markup} />}
      {api.status === 'loading' && !hasRows && (
        <div className="suggestible-input-loading">{messages.loading}</div>
      )}
      {api.status === 'empty' && <div className="suggestible-input-empty">{empty ?? messages.noResults}</div>}
      {api.status === 'failed' && (
        <div className="suggestible-input-failed">
          <span>{messages.failed}</span>
          <button type="button" tabIndex={-1} className="suggestible-input-retry" onClick={view.retry}>
            {messages.retry}
          </button>
        </div>
      )}
      {footer ? <div className="suggestible-input-footer">{footer}</div> : null}
      {!inline && <div className={clsx('suggestible-input-bg', classNames?.overlay)} onClick={dismiss} />}
    </div>
  );
}
