import type { MatchRange } from '../rank/index.js';
import type { Readers } from './draft.js';
import { nameOfEntry, toSuggestion } from './entries.js';
import { safeHref } from './href.js';
import { gatherSections } from './placeRows.js';
import type { Entry, Row } from './types.js';

/**
 * The rows for an empty query, with no limit. They are what drafting and placing would give, but for their
 * keys, which go by place. That takes one pass and one object a row, so a long list opens quickly.
 */
export function listAll(entries: readonly Entry[], readers: Readers): readonly Row<object>[] {
  const { getSection, isDisabled, getHref } = readers;
  const ranges: MatchRange[] = [];
  const rows: Row<object>[] = [];

  for (let at = 0; at < entries.length; at++) {
    const name = nameOfEntry(entries[at], readers);
    if (!name.trim()) continue;
    const suggestion = toSuggestion(entries[at]);
    const row: Row<object> = {
      key: `${at}\n${name}`,
      index: rows.length,
      name,
      suggestion,
      recent: undefined,
      section: getSection?.(suggestion) ?? undefined,
      isDisabled: Boolean(isDisabled?.(suggestion)),
      ranges,
    };
    if (getHref && !row.isDisabled) row.href = safeHref(getHref(suggestion));
    rows.push(row);
  }

  if (!getSection) return rows;
  const gathered = gatherSections(rows);
  gathered.forEach((row, index) => (row.index = index));
  return gathered;
}
