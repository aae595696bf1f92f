import { clsx } from 'clsx';
import type { Combobox } from '../../combobox/index.js';
import { toSections } from '../../rows/index.js';
import type { Markup } from '../markup.js';
import { Option } from './Option.js';
import { SectionTitle } from './SectionTitle.js';

export interface ListProps {
  combobox: Combobox;
  markup: Markup;
}

/** The listbox. */
export function List({ combobox, markup }: ListProps) {
  return (
    <ul {...combobox.api.getListProps()} className={markup.classNames?.list}>
      <Rows combobox={combobox} markup={markup} />
    </ul>
  );
}

/** Every row, with each section as a labelled group. */
export function Rows({ combobox, markup }: ListProps) {
  const { api, listId } = combobox;
  const { classNames } = markup;

  return (
    <>
      {toSections(api.rows).flatMap(({ key, rows }, position) => {
        const options = rows.map((row) => (
          <Option
            key={row.key}
            row={row}
            isHighlighted={row.index === api.highlightedIndex}
            combobox={combobox}
            markup={markup}
          />
        ));
        const first = rows[0]!;
        if (!first.section) return options;
        const titleId = `${listId}-title-${position}`;
        return (
          <li
            key={key}
            role="presentation"
            className={clsx('suggestible-input-section', classNames?.section)}
          >
            <SectionTitle id={titleId} row={first} markup={markup} />
            <ul role="group" aria-labelledby={titleId}>
              {options}
            </ul>
          </li>
        );
      })}
    </>
  );
}
