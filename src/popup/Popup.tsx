import { clsx } from 'clsx';
import type { ComponentType, MouseEvent, RefObject } from 'react';
import { keepFromLabel, type Combobox } from '../combobox/index.js';
import { useClientLayoutEffect } from '../useClientLayoutEffect.js';
import { keepLookCopied } from './layer/copyLook.js';
import { keepReadable } from './look/scheme.js';
import { whileHidden } from './look/undoRules.js';
import { usePlacement } from './placement/usePlacement.js';
import type { Markup } from './markup.js';
import { List, type ListProps } from './list/List.js';
import { ListState } from './list/ListState.js';

interface PopupProps {
  combobox: Combobox;
  markup: Markup;
  list?: ComponentType<ListProps>;
  popupRef: RefObject<HTMLDivElement | null>;
  /** What the popup lines up with. */
  anchor: HTMLElement | null | undefined;
  isBare?: boolean;
}

/** Bootstrap closes a dropdown at any click in it that reaches the document, unless that is on a form control. */
function keepDropdownOpen({ currentTarget, nativeEvent }: MouseEvent) {
  if (currentTarget.closest('.dropdown-menu')) nativeEvent.stopImmediatePropagation();
}

/** What shows while the list is open: the rows or a state, between the header and the footer. */
export function Popup({ combobox, markup, list: Listbox = List, popupRef, anchor, isBare }: PopupProps) {
  const { api, input, controller, view } = combobox;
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
    // Rows that are ready show at once. "Loading…" fades in, so that it does not flash before a quick answer.
    if (popup.matches('[data-loading] > *')) popup.style.setProperty('--_si-fade', '0.15s');
    if (isBare) return keepLookCopied(input, popup);
    whileHidden(popup, () => keepReadable([[popup, popup]]));
  }, [popupRef, input, isBare]);
  usePlacement(popupRef, inline ? null : anchor, input, placement, overlay, markup.trackSpot);

  function dismiss(event: MouseEvent) {
    keepFromLabel(event);
    controller.actions.leave('outside');
  }

  return (
    <div
      {...api.getPopupProps()}
      ref={popupRef}
      onClick={keepDropdownOpen}
      className={clsx('suggestible-input-suggestions', classNames?.popup)}
      data-stale={view.isStale ? '' : undefined}
      data-overlay={inline ? undefined : overlay}
    >
      {header ? <div className="suggestible-input-header">{header}</div> : null}
      {api.rows.length > 0 && <Listbox combobox={combobox} markup={markup} />}
      <ListState combobox={combobox} empty={empty} />
      {footer ? <div className="suggestible-input-footer">{footer}</div> : null}
      {!inline && <div className={clsx('suggestible-input-bg', classNames?.overlay)} onClick={dismiss} />}
    </div>
  );
}
