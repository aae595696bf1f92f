import type { Row } from '../../rows/index.js';
import { NONE, step } from './reducer.js';

/** A row, which the highlight follows from list to list, or a place in rows that are yet to come. */
export type Highlight = Row<object> | number;

/** Where a highlight stands in these rows. */
export function locateHighlight(
  highlight: Highlight,
  rows: readonly Row<object>[],
  isLoading: boolean,
): number {
  if (typeof highlight === 'number') {
    // Rows on show while others load answer an older query, and Enter must not choose one unasked.
    if (!(highlight >= 0) || isLoading) return NONE;
    return highlight < rows.length ? step(rows, highlight - 1, 1) : step(rows, NONE, -1);
  }
  // The object tells equal names apart. The key finds it again in a list of fresh objects.
  const isSame = (row?: Row<object>) => row?.suggestion && row.suggestion === highlight.suggestion;
  const row = isSame(rows[highlight.index])
    ? rows[highlight.index]
    : (rows.find(isSame) ?? rows.find(({ key }) => key === highlight.key));
  return row && !row.isDisabled ? row.index : NONE;
}
