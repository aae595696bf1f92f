import type { Listing } from '../../rows/index.js';
import type { AllMessages } from './messages.js';

/** What the live region says about the list. */
export function announce(listing: Listing, highlightedIndex: number, messages: AllMessages): string {
  const { rows, status, isExtending } = listing;
  const failure = `${isExtending ? messages.failedMore : messages.failed} ${messages.retryHint}`;
  const row = rows[highlightedIndex];
  // VoiceOver often ignores `aria-activedescendant`. Elsewhere this would say each row twice.
  if (row && typeof navigator === 'object' && /Mac|iP(hone|ad)/.test(navigator.platform)) {
    const place = messages.highlighted(row.name, row.index + 1, rows.length);
    return status === 'failed' && row === rows.at(-1) ? `${place}. ${failure}` : place;
  }
  if (status === 'failed') return failure;
  if (status === 'loading') return isExtending ? messages.loadingMore : messages.loading;
  if (status === 'empty') return messages.noResults;
  return rows.length > 0 ? messages.results(rows.length) : '';
}
