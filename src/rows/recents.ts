import { MAX_QUERY_LENGTH } from '../rank/index.js';
import type { RecentSearch } from '../recent/index.js';
import type { Draft } from './draft.js';
import { findRecord, isSameRecord, valueOfEntry } from './identity.js';
import { closestTo, foldName, withoutCase, type FindByName } from './names.js';
import type { RowOptions } from './options.js';

type Options = Pick<RowOptions, 'recent' | 'getValue' | 'isDisabled'>;

/** For each store, the suggestion last chosen under each name. Only a `getValue` outlasts the page. */
const chosenIn = new WeakMap<object, Map<string, object>>();

/** Records a search, and which suggestion it was. */
export function remember(name: string, suggestion: object | undefined, options: Options): void {
  const { recent } = options;
  const query = name.trim();
  if (!recent || query.length > MAX_QUERY_LENGTH) return;
  if (suggestion) chosenIn.set(recent, (chosenIn.get(recent) ?? new Map()).set(query, suggestion));
  const value = valueOfEntry(suggestion, options);
  if (value === undefined) recent.setRecentSearch(query);
  else recent.setRecentSearch(query, undefined, value);
}

/** The store tells `mango` from `Mango`. The list does so only where they stand for different records. */
const isSameSearch = (a: RecentSearch, b: RecentSearch) =>
  withoutCase(a.query) === withoutCase(b.query) && (a.value ?? b.value) === (b.value ?? a.value);

/** Removes a search, and the others that its row stands for. */
export function forgetSearch(search: RecentSearch, { recent }: Options): void {
  for (const other of recent?.getRecentSearches() ?? [])
    if (isSameSearch(other, search)) recent?.remove(other.query);
}

/** The suggestion that a recent search stands for: the one that was chosen, or else the only one of its name. */
export function recall(search: RecentSearch, findByName: FindByName, options: Options): Draft | undefined {
  const named = findByName(search.query);
  if (options.getValue && typeof search.value === 'string')
    return named.find(({ value }) => value === search.value);
  const chosen = options.recent && chosenIn.get(options.recent)?.get(search.query);
  const [first, ...others] = chosen ? findChosen(named, chosen, options) : closestTo(search.query, named);
  return others.every(({ suggestion }) => isSameRecord(suggestion, first?.suggestion, options))
    ? first
    : undefined;
}

/** A server may add fields that differ from one answer to the next, such as a score. An `id` then tells. */
function findChosen(named: Draft[], chosen: object, options: Options): Draft[] {
  const same = named.filter(({ suggestion }) => suggestion === chosen);
  const copies =
    same.length > 0 ? same : named.filter(({ suggestion }) => isSameRecord(suggestion, chosen, options));
  const idOf = (suggestion?: object) => (suggestion as { id?: unknown }).id;
  if (copies.length > 0 || idOf(chosen) == null) return copies;
  return named.filter(({ suggestion }) => idOf(suggestion) === idOf(chosen));
}

interface Recents {
  searches: readonly RecentSearch[];
  title: string;
  /** Whether one that stands for no suggestion is disabled. */
  needsSuggestion: boolean;
  findByName: FindByName;
}

/** Puts recent searches first, each in place of the suggestion that it stands for. They leave those half the room. */
export function addRecents(drafts: Draft[], limit: number, recents: Recents, options: Options): Draft[] {
  const { searches, title, needsSuggestion, findByName } = recents;
  if (searches.length === 0) return drafts;
  const names = new Set(drafts.map(({ name }) => foldName(name)));
  const room = Math.max(Math.ceil(limit / 2), limit - drafts.length || 0);
  let others = drafts;

  const distinct = searches.filter(
    (search) => searches.find((other) => isSameSearch(other, search)) === search,
  );
  const listed = distinct.slice(0, room).map((recent): Draft => {
    // Looking a name up reads the whole list once, so it is done only when the row depends on it.
    const matters = needsSuggestion || options.isDisabled || names.has(foldName(recent.query));
    const named = matters ? recall(recent, findByName, options) : undefined;
    const [twin] = named ? findRecord(others, named, options) : [];
    if (twin) others = others.filter((draft) => draft !== twin);
    const isDisabled = named ? named.isDisabled : needsSuggestion;
    return { name: recent.query, recent, section: title, suggestion: twin?.suggestion, isDisabled };
  });
  return [...listed, ...others];
}
