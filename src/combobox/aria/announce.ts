import type { Listing } from '../../rows/index.js';
import type { Messages } from './messages.js';

/** What the live region says about the list. */
export function announce({ rows, status }: Listing, highlightedIndex: number, messages: Messages): string {
  const row = rows[highlightedIndex];
  // VoiceOver often ignores `aria-activedescendant`. Elsewhere this would say each row twice.
  if (row && typeof navigator === 'object' && /Mac|iP(hone|ad)/.test(navigator.platform)) {
    return messages.highlighted(row.name, row.index + 1, rows.length);
  }
  if (status === 'failed') return `${messages.failed} ${messages.retryHint}`;
  if (status === 'loading') return messages.loading;
  if (status === 'empty') return messages.noResults;
  return rows.length > 0 ? messages.results(rows.length) : '';
}
