import { useMemo, useRef } from 'react';
import { Rows, type ListProps } from '../parts/List.js';
import { useRowWindow } from './useRowWindow.js';
import { WindowedRows } from './WindowedRows.js';

/** Up to this many rows are all drawn. */
const MOST_PLAIN_ROWS = 100;

/** The listbox. It stays one element, and so keeps its scroll, when a list grows long enough to window. */
export function SelectList({ combobox, markup }: ListProps) {
  const { api, input } = combobox;
  const list = useRef<HTMLUListElement>(null);
  const isLong = api.rows.length > MOST_PLAIN_ROWS;
  const isWindowed = useMemo(() => isLong && (!input || isLaidOut(input)), [isLong, input]);
  const rowWindow = useRowWindow(list, combobox, isWindowed);

  return (
    <ul {...api.getListProps()} ref={list} className={markup.classNames?.list}>
      {isWindowed ? (
        <WindowedRows combobox={combobox} markup={markup} rowWindow={rowWindow} />
      ) : (
        <Rows combobox={combobox} markup={markup} />
      )}
    </ul>
  );
}

/** jsdom has no layout, and so nothing to tell which rows are in view. */
const isLaidOut = (input: Element) => input.ownerDocument.documentElement.getClientRects().length > 0;
