import { clsx } from 'clsx';
import type { Combobox } from '../../combobox/index.js';
import { bySection } from '../../rows/index.js';
import type { Markup } from '../props.js';
import { Option } from './Option.js';

/** The listbox, with each section as a labelled group. */
export function List({ combobox, markup }: { combobox: Combobox; markup: Markup }) {
  const { api, listId } = combobox;
  const { classNames, renderSectionTitle } = markup;

  return (
    <ul {...api.getListProps()} className={classNames?.list}>
      {[...bySection(api.rows)].flatMap(([key, rows], position) => {
        const options = rows.map((row) => (
          <Option
            key={row.key}
            row={row}
            isHighlighted={row.index === api.highlightedIndex}
            combobox={combobox}
            markup={markup}
          />
        ));
        const { section, recent } = rows[0]!;
        if (!section) return options;
        const titleId = `${listId}-title-${position}`;
        return (
          <li
            key={key}
            role="presentation"
            className={clsx('suggestible-input-section', classNames?.section)}
          >
            <div
              id={titleId}
              aria-hidden
              className={clsx('suggestible-input-section-title', classNames?.sectionTitle)}
            >
              {renderSectionTitle && !recent ? renderSectionTitle(section) : section}
            </div>
            <ul role="group" aria-labelledby={titleId}>
              {options}
            </ul>
          </li>
        );
      })}
    </ul>
  );
}
