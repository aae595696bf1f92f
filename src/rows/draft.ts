import { unlessFailed } from '../attempt.js';
import type { MatchRange } from '../rank/index.js';
import type { RecentSearch } from '../recent/index.js';
import { nameOfEntry, toSuggestion, type Found } from './entries.js';
import { safeHref } from './href.js';
import { valueOfEntry } from './identity.js';
import type { RowOptions } from './options.js';
import type { RowAction } from './types.js';

/** A row before it has a place in the list. */
export interface Draft {
  name: string;
  suggestion?: object;
  recent?: RecentSearch;
  action?: RowAction;
  value?: string;
  ranges?: MatchRange[];
  section?: string;
  isDisabled?: boolean;
  href?: string;
  batch?: number;
}

/** The options that say something about one suggestion. */
export type Readers = Pick<
  RowOptions,
  'getName' | 'getValue' | 'getKeywords' | 'getWeight' | 'getSection' | 'isDisabled' | 'getHref'
>;

/** The drafts of some entries, without those that a getter throws on. */
export function draftSuggestions(found: readonly Found[], readers: Readers): Draft[] {
  return found.map((one) => unlessFailed(() => toDraft(one, readers))).filter((draft) => draft !== undefined);
}

function toDraft({ item, ranges, batch }: Found, readers: Readers): Draft {
  const suggestion = toSuggestion(item);
  const isDisabled = readers.isDisabled?.(suggestion);
  // The index has no way to leave out an entry that these throw on.
  readers.getKeywords?.(suggestion);
  readers.getWeight?.(suggestion);
  return {
    name: nameOfEntry(item, readers),
    suggestion,
    value: valueOfEntry(suggestion, readers),
    ranges,
    section: readers.getSection?.(suggestion) ?? undefined,
    isDisabled,
    href: isDisabled ? undefined : safeHref(readers.getHref?.(suggestion)),
    batch,
  };
}
