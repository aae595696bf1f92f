import { clsx } from 'clsx';
import { useRef, type ComponentType, type MouseEvent } from 'react';
import { keepFromLabel, type Combobox } from '../../combobox/index.js';
import { usePlacement } from '../placement/usePlacement.js';
import type { Markup } from '../props.js';
import { List, type ListProps } from './List.js';

interface PopupProps {
  combobox: Combobox;
  markup: Markup;
  list?: ComponentType<ListProps>;
  linesUpWithRoot: boolean;
}

/** What shows while the list is open: the rows or a state, between the header and the footer. */
export function Popup({ combobox, markup, list: Rows = List, linesUpWithRoot }: PopupProps) {
  const { api, input, messages, controller, view } = combobox;
  const { inline, placement, overlay = 'transparent', classNames, header, footer, empty } = markup;
  const popup = useRef<HTMLDivElement>(null);
  const anchor = linesUpWithRoot ? input?.closest<HTMLElement>('.suggestible-input') : input;
  usePlacement(popup, inline ? null : anchor, placement, [api.rows, api.status, overlay]);

  function dismiss(event: MouseEvent) {
    keepFromLabel(event);
    controller.actions.leave('outside');
  }

  const hasRows = api.rows.length > 0;
  return (
    <div
      {...api.getPopupProps()}
      ref={popup}
      className={clsx('suggestible-input-suggestions', classNames?.popup)}
      data-overlay={inline ? undefined : overlay}
    >
      {header ? <div className="suggestible-input-header">{header}</div> : null}
      {hasRows && <Rows combobox={combobox} markup={markup} />}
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
