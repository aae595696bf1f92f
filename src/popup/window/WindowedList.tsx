import { useRef } from 'react';
import { isLaidOut } from '../isLaidOut.js';
import { Rows, type ListProps } from '../list/List.js';
import { useRowWindow } from './useRowWindow.js';
import { WindowedRows } from './WindowedRows.js';

/** Up to this many rows are all drawn. */
const MOST_PLAIN_ROWS = 100;

/** The listbox. It stays one element, and so keeps its scroll, when a list grows long enough to window. */
export function WindowedList({ combobox, markup }: ListProps) {
  const { api, input } = combobox;
  const list = useRef<HTMLUListElement>(null);
  const isLong = api.rows.length > MOST_PLAIN_ROWS;
  // jsdom has no layout, and so nothing to tell which rows are in view.
  const isWindowed = isLong && (!input || isLaidOut(input.ownerDocument));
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
