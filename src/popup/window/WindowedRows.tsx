import { Fragment } from 'react';
import { toSections, type ListedRow } from '../../rows/index.js';
import type { ListProps } from '../list/List.js';
import { Option } from '../list/Option.js';
import { SectionTitle } from '../list/SectionTitle.js';
import type { RowWindow } from './useRowWindow.js';

const PLACED = { position: 'absolute', insetInline: 0, margin: 0, padding: 0, listStyle: 'none' } as const;

/** While its height is held, a row past its end must not make the list longer. */
const BOX = { position: 'relative', margin: 0, padding: 0, overflowY: 'clip' } as const;

/** The rows in view, each at its place in a box as tall as all of them. */
export function WindowedRows({ combobox, markup, rowWindow }: ListProps & { rowWindow: RowWindow }) {
  const { api, listId } = combobox;
  const tops = new Map(rowWindow.places.map(({ index, top }) => [api.rows[index]!, top]));
  const opensSection = ({ section, index }: ListedRow) => section && section !== api.rows[index - 1]?.section;

  // A title is measured with the row under it.
  const draw = (row: ListedRow) => (
    <ul
      key={row.index}
      ref={rowWindow.measure}
      role="presentation"
      data-index={row.index}
      style={{ ...PLACED, top: tops.get(row) }}
    >
      {opensSection(row) && (
        <li role="presentation">
          <SectionTitle id={`${listId}-title-${row.index}`} row={row} markup={markup} />
        </li>
      )}
      <Option
        key={row.key}
        row={row}
        isHighlighted={row.index === api.highlightedIndex}
        combobox={combobox}
        markup={markup}
      />
    </ul>
  );

  return (
    <li role="presentation" style={{ ...BOX, height: rowWindow.height }}>
      {toSections([...tops.keys()]).map(({ key, rows }) => {
        const first = rows[0]!;
        if (!first.section) return <Fragment key={key}>{rows.map(draw)}</Fragment>;
        const titleId = `${listId}-title-${first.index}`;
        return (
          <div key={key} role="group" aria-labelledby={titleId}>
            {/* A title that has scrolled away still names its group. */}
            {!opensSection(first) && (
              <div hidden>
                <SectionTitle id={titleId} row={first} markup={markup} />
              </div>
            )}
            {rows.map(draw)}
          </div>
        );
      })}
    </li>
  );
}
