import type { Combobox, Selection, ChooseDetails } from '../combobox/index.js';
import type { ListedRow } from '../rows/index.js';
import type { Held } from './held.js';
import type { Rules, Verdict } from './text/judge.js';
import { usePieces } from './text/usePieces.js';
import { describeRefusals, useNews } from './useNews.js';

interface SeveralOptions {
  values: { current: readonly Held[]; getLatest: () => readonly Held[] };
  rules: Rules;
  addsOnLeaving?: boolean;
  getController: () => Combobox['controller'];
  /** Makes the user's change, and tells the app and the form. */
  onChange: (next: readonly Held[]) => void;
  onChoose: ((suggestion: object, details: ChooseDetails) => void) | undefined;
}

/** What tags and a multiple select share: adding and removing values, and text that is on its way to being one. */
export function useSeveral({
  values,
  rules,
  addsOnLeaving,
  getController,
  onChange,
  onChoose,
}: SeveralOptions) {
  const { messages, max = Infinity } = rules;
  const news = useNews(values.current, messages);

  function change(edit: (before: readonly Held[]) => readonly Held[], refused?: Verdict['refused']) {
    const before = values.getLatest();
    const after = edit(before);
    news.tell(before, after, refused);
    if (after.length !== before.length) onChange(after);
  }

  /** Adds those that are not values yet, as far as `max` allows. */
  const add = (added: readonly Held[]) =>
    change((before) => {
      const known = new Set(before.map(({ value }) => value));
      const fresh = added.filter(({ value }) => value && !known.has(value) && known.add(value));
      return [...before, ...fresh.slice(0, Math.max(max - before.length, 0))];
    });

  function onVerdict({ added, refused }: Verdict, row: ListedRow | undefined, query: string) {
    change((before) => [...before, ...added], refused);
    if (added.length > 0 && row?.suggestion)
      onChoose?.(row.suggestion, { method: 'enter', index: row.index, query, section: row.section });
  }

  const pieces = usePieces(
    () => ({ controller: getController(), rules, getHeld: values.getLatest, onVerdict }),
    addsOnLeaving,
  );
  const { pending, refused, returned } = pieces;
  const cause = returned?.refusal.cause;
  // Text that is merely not in the list may stay in the input, as any search may.
  const faults = returned && (cause === 'invalid' || cause === 'failed') ? [returned.refusal] : refused;

  const selection = {
    isPending: pending.length > 0,
    isClearable: pending.length + refused.length > 0,
    complaint: describeRefusals(faults, messages)[0],
    end: pieces.end,
  } satisfies Partial<Selection>;

  return {
    selection,
    pieces,
    held: values.current,
    news: news.text,
    /** The text that the source or `onCreate` has just failed for. */
    unchecked: cause === 'failed' ? returned?.text : undefined,
    /** Said in place of how many rows there are, once none can be chosen. */
    whenFull: values.current.length >= max ? messages.maxReached(max) : undefined,
    add,
    remove: (index: number) => change((before) => before.filter((_, at) => at !== index)),
    removeAll: (isRemoved: (one: Held) => boolean) =>
      change((before) => before.filter((one) => !isRemoved(one))),
  };
}
