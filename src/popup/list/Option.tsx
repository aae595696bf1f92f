import { clsx } from 'clsx';
import { memo, type MouseEvent, type ReactNode } from 'react';
import { isChosenRow, type Combobox } from '../../combobox/index.js';
import { matchKeywords, type KeywordMatch } from '../../rank/index.js';
import type { NamedSuggestion, ListedRow } from '../../rows/index.js';
import type { Markup } from '../markup.js';
import { ignoreSecondClick } from './ignoreSecondClick.js';
import { MatchedKeywords } from './MatchedKeywords.js';
import { MatchedText } from './MatchedText.js';

interface OptionProps {
  row: ListedRow;
  isHighlighted: boolean;
  combobox: Combobox;
  markup: Markup;
}

function OptionRow({ row, isHighlighted, combobox, markup }: OptionProps & { state: string }) {
  const { api, messages, respell, controller } = combobox;
  const { classNames, getKeywords, showKeywords, renderSuggestion } = markup;
  const className = clsx(
    'suggestible-input-option',
    (row.suggestion as NamedSuggestion | undefined)?.class,
    classNames?.option,
    isHighlighted && classNames?.highlighted,
  );
  const props = { ...api.getOptionProps(row), className };
  // With no stylesheet, `type` leaves a bullet on the highlighted row alone. Any CSS overrules it.
  const item = { type: isHighlighted ? undefined : 'none' };
  let keywords: KeywordMatch[] | undefined;
  // Marked on demand, because most rows never show them.
  const keywordsOf = (suggestion: object) =>
    (keywords ??= matchKeywords(row.name, getKeywords?.(suggestion), api.query, respell));
  let content: ReactNode = <MatchedText text={row.name} ranges={row.ranges} />;

  function forget(event: MouseEvent) {
    event.preventDefault();
    event.stopPropagation();
    ignoreSecondClick(event.currentTarget);
    controller.actions.forget(row);
  }

  if (row.recent) {
    // An option may hold no control, so the cross is for pointers, and screen readers are told the keys.
    Object.assign(props, { 'data-recent': '', 'aria-description': messages.removeRecent });
    content = (
      <>
        {content}
        <span
          aria-hidden
          className="suggestible-input-remove"
          title={messages.removeRecent}
          onClick={forget}
        />
      </>
    );
  } else if (row.suggestion) {
    const { suggestion } = row;
    const own = renderSuggestion?.(suggestion, {
      query: api.query,
      ranges: row.ranges,
      get keywords() {
        return keywordsOf(suggestion);
      },
      highlighted: isHighlighted,
      chosen: isChosenRow(row, combobox.view),
    });
    content = own ?? (
      <>
        {content}
        {showKeywords && <MatchedKeywords keywords={keywordsOf(suggestion)} />}
      </>
    );
  }

  return row.href ? (
    <li {...item} role="presentation">
      <a {...props}>{content}</a>
    </li>
  ) : (
    <li {...props} {...item}>
      {content}
    </li>
  );
}

const RememberedRow = /* @__PURE__ */ memo(
  OptionRow,
  (a, b) => a.row === b.row && a.markup === b.markup && a.state === b.state,
);

/** One row. A moved highlight changes `combobox` for every row, but only those whose own state changed render. */
export function Option(props: OptionProps) {
  const { row, isHighlighted, combobox } = props;
  const { hasMore, rows } = combobox.view;
  const isChosen = isChosenRow(row, combobox.view);
  return <RememberedRow {...props} state={[isHighlighted, isChosen, hasMore, rows.length].join()} />;
}
