import { matchRanges, type Respell } from '../rank/index.js';
import type { Draft } from './draft.js';
import type { ActionRows } from './listing.js';
import type { ListedRow } from './types.js';

/** Counting equal names would be most of the work of opening a long list, so later rows are keyed by place. */
const MAX_KEYED_BY_NAME = 2000;

type InSection = Pick<Draft, 'recent' | 'section'>;

/** Equal for the rows of one section. Recent searches never share theirs with suggestions. */
const sectionKey = ({ recent, section = '' }: InSection) => `${recent ? 'r' : 's'}${section}`;

/** Gives each label a key that is unique, and that lasts as long as no equal label comes before it. */
function createKeyer() {
  const counts = new Map<string, number>();
  return (label: string) => {
    const repeats = counts.get(label) ?? 0;
    counts.set(label, repeats + 1);
    return repeats + label;
  };
}

/** Keeps the first rows of each section. Recent searches, and rows in no section, are all kept. */
export function capSections(drafts: Draft[], most: number): Draft[] {
  const counts = new Map<string, number>();
  return drafts.filter(({ section, recent }) => {
    if (!section || recent) return true;
    const count = (counts.get(section) ?? 0) + 1;
    counts.set(section, count);
    return count <= most;
  });
}

/** Puts action rows around the suggestions. The last one takes a suggestion's place if there is no other. */
export function withActions(
  drafts: Draft[],
  { before, after }: ReturnType<ActionRows>,
  limit: number,
): Draft[] {
  const listed = drafts.slice(0, after ? limit - 1 : limit);
  // A batch of its own keeps each out of the sections.
  if (before) listed.unshift({ ...before, ranges: [], batch: -1 });
  if (after) listed.push({ ...after, ranges: [], batch: Infinity });
  return listed;
}

/** Gathers each section where its best row stands, then numbers and keys the rows. */
export function placeRows(drafts: readonly Draft[], query: string, respell: Respell): ListedRow[] {
  const keyOf = createKeyer();
  return gatherSections(drafts).map((draft, index) => {
    const { name, suggestion, recent, action, value, section, href } = draft;
    const key =
      index < MAX_KEYED_BY_NAME
        ? keyOf(`${action ? 'a' : sectionKey(draft)}\n${value ?? name}`)
        : String(index);
    let ranges = draft.ranges ?? (query ? undefined : []);
    const row = {
      key,
      index,
      name,
      suggestion,
      recent,
      section,
      isDisabled: Boolean(draft.isDisabled),
      ranges,
    };
    if (action) Object.assign(row, { action });
    if (href) Object.assign(row, { href });
    // Marked on demand, because a windowed list shows few of its rows.
    if (!ranges)
      Object.defineProperty(row, 'ranges', { get: () => (ranges ??= matchRanges(name, query, respell)) });
    return row as ListedRow;
  });
}

/** A later page or batch is gathered apart, so that it never moves the rows on show. */
function gatherSections(drafts: readonly Draft[]): readonly Draft[] {
  if (drafts.every(({ section }) => !section)) return drafts;
  const groups = new Map<string, Draft[]>();
  for (const draft of drafts) {
    const key = `${draft.batch ?? 0}${sectionKey(draft)}`;
    const group = groups.get(key);
    if (group) group.push(draft);
    else groups.set(key, [draft]);
  }
  return [...groups.values()].flat();
}

/** Parts the rows wherever their section changes. */
export function toSections<Listed extends InSection>(rows: readonly Listed[]) {
  const keyOf = createKeyer();
  const sections: { key: string; rows: Listed[] }[] = [];
  rows.forEach((row, index) => {
    const before = rows[index - 1];
    if (before && sectionKey(before) === sectionKey(row)) sections.at(-1)?.rows.push(row);
    else sections.push({ key: keyOf(sectionKey(row)), rows: [row] });
  });
  return sections;
}
