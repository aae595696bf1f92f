import { matchRanges, type MatchRange } from '../rank/index.js';
import type { RecentSearch } from '../recent/index.js';
import { isSameName, nameOfEntry, toSuggestion, type Results } from './entries.js';
import type { RowOptions } from './options.js';
import type { Row } from './types.js';

/** A row before it has a place in the list. */
export interface Draft {
  name: string;
  suggestion?: object;
  recent?: RecentSearch;
  ranges?: MatchRange[];
  section?: string;
  isDisabled?: boolean;
}

type Describers = Pick<RowOptions, 'getName' | 'getSection' | 'isDisabled'>;

export function draftSuggestions({ found }: Results, options: Describers): Draft[] {
  return found.map(({ item, ranges }) => {
    const suggestion = toSuggestion(item);
    const section = options.getSection?.(suggestion) ?? undefined;
    return {
      name: nameOfEntry(item, options),
      suggestion,
      ranges,
      section,
      isDisabled: options.isDisabled?.(suggestion),
    };
  });
}

/** Puts recent searches first, each in place of the suggestion of its name. They leave those half the room. */
export function addRecents(drafts: Draft[], recents: Draft[], limit: number): Draft[] {
  const others = [...drafts];
  const room = Math.max(Math.ceil(limit / 2), limit - drafts.length || 0);
  const listed = recents.slice(0, room).map((recent) => {
    const at = others.findIndex(({ name }) => isSameName(name, recent.name));
    const [twin] = at < 0 ? [] : others.splice(at, 1);
    return twin ? { ...recent, suggestion: twin.suggestion, isDisabled: twin.isDisabled } : recent;
  });
  return [...listed, ...others];
}

/** Gathers each section where its best row stands, then numbers and keys the rows. */
export function placeRows(drafts: Draft[], query: string): Row<object>[] {
  const seen = new Map<string, number>();
  return [...bySection(drafts).values()].flat().map((draft, index) => {
    const { name, suggestion, recent, section, isDisabled } = draft;
    const label = `${sectionKey(draft)}\n${name}`;
    const repeats = seen.get(label) ?? 0;
    seen.set(label, repeats + 1);
    return {
      key: repeats + label,
      index,
      name,
      suggestion,
      recent,
      section,
      isDisabled: Boolean(isDisabled),
      // Marked on demand, because a windowed list shows few of its rows.
      get ranges() {
        return (draft.ranges ??= matchRanges(name, query));
      },
    } as Row<object>;
  });
}

/** Equal for the rows of one section. Recent searches never share theirs with suggestions. */
const sectionKey = ({ recent, section = '' }: Pick<Draft, 'recent' | 'section'>) =>
  `${recent ? 'r' : 's'}${section}`;

/** Groups rows by section, in the order in which the sections first appear. */
export function bySection<Listed extends Pick<Draft, 'recent' | 'section'>>(rows: readonly Listed[]) {
  const sections = new Map<string, Listed[]>();
  for (const row of rows) {
    const key = sectionKey(row);
    if (!sections.get(key)?.push(row)) sections.set(key, [row]);
  }
  return sections;
}
