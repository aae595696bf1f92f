import { clsx } from 'clsx';
import { memo, type ComponentProps, type MouseEvent } from 'react';
import type { Combobox } from '../../combobox/index.js';
import type { NamedSuggestion, Row } from '../../rows/index.js';
import type { Markup } from '../props.js';
import { MatchedText } from './MatchedText.js';

interface OptionProps {
  row: Row<object>;
  isHighlighted: boolean;
  combobox: Combobox;
  markup: Markup;
  /** For the list's child that holds the row, such as the `ref` and `style` that windowing needs. */
  itemProps?: ComponentProps<'li'> & { 'data-index'?: number };
}

function OptionRow({ row, isHighlighted, combobox, markup, itemProps }: OptionProps) {
  const { api, messages, controller } = combobox;
  const { classNames, renderSuggestion } = markup;
  const className = clsx(
    'suggestible-input-option',
    (row.suggestion as NamedSuggestion | undefined)?.class,
    classNames?.option,
    isHighlighted && classNames?.highlighted,
  );
  // With no stylesheet, `type` leaves a bullet on the highlighted row alone. Any CSS overrules it.
  const props = {
    ...api.getOptionProps(row),
    ...itemProps,
    className,
    type: isHighlighted ? undefined : 'none',
  };
  const name = <MatchedText text={row.name} ranges={row.ranges} />;

  if (!row.recent) {
    const state = { query: api.query, ranges: row.ranges, highlighted: isHighlighted };
    return <li {...props}>{renderSuggestion ? renderSuggestion(row.suggestion, state) : name}</li>;
  }

  function remove(event: MouseEvent) {
    event.preventDefault();
    event.stopPropagation();
    controller.store.getView().options.recent?.remove(row.name);
  }

  // An option may hold no control, so the cross is for pointers, and screen readers are told the keys.
  return (
    <li {...props} data-recent="" aria-description={messages.removeRecent}>
      {name}
      <span aria-hidden className="suggestible-input-remove" title={messages.removeRecent} onClick={remove} />
    </li>
  );
}

/** One row. A moved highlight changes `combobox` for every row, but only two of them need to render. */
export const Option = /* @__PURE__ */ memo(
  OptionRow,
  (a, b) =>
    a.row === b.row &&
    a.isHighlighted === b.isHighlighted &&
    a.markup === b.markup &&
    a.itemProps === b.itemProps,
);
