import { findRecord, foldName, isCertainlySame, valueOfEntry, type ListedRow } from '../../rows/index.js';
import type { Highlight, View } from './state.js';

type Rows = readonly ListedRow[];

/** The index of no row: the highlight is on the text. */
export const NONE = -1;

export const UNMOVED: Highlight = { kind: 'unmoved', start: 0 };

export const ON_TEXT: Highlight = { kind: 'place', index: NONE };

export const atPlace = (index: number): Highlight => (index >= 0 ? { kind: 'place', index } : ON_TEXT);

/** The highlight for an index of these rows. */
export function onRow(rows: Rows, index: number): Highlight {
  const row = rows[index];
  if (!row || row.isDisabled) return atPlace(index);
  return { kind: 'row', row, namesakes: rows.filter((other) => other !== row && other.name === row.name) };
}

/** The next row that can be chosen. Past either end lies the text. */
export function step(rows: Rows, from: number, direction: 1 | -1): number {
  let index = from === NONE && direction < 0 ? rows.length - 1 : from + direction;
  while (rows[index]?.isDisabled) index += direction;
  return rows[index] ? index : NONE;
}

/** The first row that can be chosen from an index on, or the last for an index past the end. */
export const nearest = (rows: Rows, index: number) =>
  index < rows.length ? step(rows, index - 1, 1) : step(rows, NONE, -1);

/** Where a highlight stands. Only the user can put it on a row that answers an older query. */
export function locate(highlight: Highlight, view: View): number {
  if (highlight.kind === 'row') return findAgain(highlight, view);
  if (view.isStale || view.rows.length === 0) return NONE;
  if (highlight.kind === 'unmoved') return derive(highlight.start, view);
  return highlight.index === NONE ? NONE : nearest(view.rows, highlight.index);
}

/** The highlight in force: the state's own, unless the app controls it. */
export function highlightOf(view: View): Highlight {
  const { highlightedIndex } = view.options;
  const own = view.state.highlight;
  if (highlightedIndex === undefined || highlightedIndex === locate(own, view)) return own;
  return view.isStale || view.rows[highlightedIndex]?.isDisabled === false
    ? atPlace(highlightedIndex)
    : ON_TEXT;
}

export const indexOfHighlight = (view: View) => locate(highlightOf(view), view);

/** Where the highlight is while the user has not moved it. */
function derive(start: number, { rows, query, options, selection, state }: View): number {
  const findRow = (test: (row: ListedRow) => unknown) =>
    rows.findIndex((row) => !row.isDisabled && test(row));
  if (selection?.opensOnAll && !query.trim()) {
    // Among several, Enter would remove a row that the user never went to.
    return selection.isChosen && !selection.isMultiple
      ? findRow(({ suggestion }) => suggestion && selection?.isChosen?.(suggestion))
      : NONE;
  }
  if (!options.highlightFirst) return NONE;
  if (start > 0) return nearest(rows, start);
  // Enter must choose the name that has been filled in.
  const isCompleted = options.completeInline && state.textBeforeEdit !== null && state.text !== state.query;
  const completed = isCompleted ? findRow(({ name }) => foldName(name) === foldName(state.text)) : NONE;
  return completed === NONE ? (selection?.findFirst?.(rows, query) ?? nearest(rows, 0)) : completed;
}

type OnRow = Highlight & { kind: 'row' };

function findAgain(highlight: OnRow, view: View): number {
  const { row } = highlight;
  const { rows, options } = view;
  if (rows[row.index] === row) return row.index;
  const withKey = (among: Rows) => among.find(({ key }) => key === row.key);
  if (row.recent || row.action) return indexIfEnabled(withKey(rows));
  let same = findRecord(rows, row, options);
  // Objects that differ only in what cannot be read, such as a private id, are told apart by identity alone.
  const hasTwin = same.length > 1 || findRecord(highlight.namesakes, row, options).length > 0;
  if (hasTwin) same = same.filter(({ suggestion }) => isCertainlySame(suggestion, row.suggestion, options));
  return indexIfEnabled(withKey(same) ?? same[0] ?? findEdited(highlight, view));
}

const indexIfEnabled = (row: ListedRow | undefined) => (row && !row.isDisabled ? row.index : NONE);

/** A record with no value whose fields have changed is known by its name, unless a namesake could be mistaken for it. */
function findEdited({ row, namesakes }: OnRow, { rows, options }: View): ListedRow | undefined {
  if (namesakes.length > 0 || valueOfEntry(row.suggestion, options) !== undefined) return undefined;
  const [named, namesake] = rows.filter(({ name }) => name === row.name);
  return named && !namesake && !named.recent && named.section === row.section ? named : undefined;
}
