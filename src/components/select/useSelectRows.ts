import { useMemo } from 'react';
import { foldName, type ActionRows, type Draft, type RowFilter } from '../../rows/index.js';
import type { Held, ValueMessages } from '../../selection/index.js';
import { useStableCallback } from '../../useStableCallback.js';

interface SelectRowOptions {
  held: readonly Held[];
  isFull: boolean;
  messages: ValueMessages;
  /** Each is given if its row is offered. */
  onCreate: ((text: string) => void) | undefined;
  onSelectAll: ((isRemoving: boolean) => void) | undefined;
  /** The text that `onCreate` has just failed for, whose row need not wait for the source again. */
  unchecked: string | undefined;
}

/** The rows that choose all and that create, and the disabling of what `max` keeps out. */
export function useSelectRows({
  held,
  isFull,
  messages,
  onCreate,
  onSelectAll,
  unchecked,
}: SelectRowOptions) {
  const create = useStableCallback((text: string) => onCreate?.(text));
  const selectAll = useStableCallback((isRemoving: boolean) => onSelectAll?.(isRemoving));
  const [canCreate, canSelectAll] = [Boolean(onCreate), Boolean(onSelectAll)];
  const { create: createLabel, selectAll: selectAllLabel } = messages;

  return useMemo((): { filter?: RowFilter; actionRows?: ActionRows } => {
    const values = new Set(held.map(({ value }) => value));
    const isChosen = ({ name, value = name }: Draft) => values.has(value);

    function rowForAll(drafts: readonly Draft[]): Draft | undefined {
      const enabled = drafts.filter((draft) => !draft.isDisabled && (!isFull || isChosen(draft)));
      const areChosen = enabled.every(isChosen);
      const isComplete = drafts.every((draft) => draft.isDisabled || isChosen(draft));
      const action = { run: () => selectAll(areChosen), isChosen: isComplete, needsPress: true };
      return enabled.length > 0 ? { name: selectAllLabel, action } : undefined;
    }

    function rowForNew(drafts: readonly Draft[], query: string): Draft | undefined {
      const wanted = foldName(query);
      const hasName = ({ name }: { name: string }) => foldName(name) === wanted;
      if (!wanted || drafts.some(hasName) || held.some(hasName)) return undefined;
      return {
        name: createLabel(query.trim()),
        action: { run: () => create(query), needsPress: true },
        isDisabled: isFull,
      };
    }

    const actionRows: ActionRows = (drafts, { query, isAnswered, hasMore }) => ({
      before: canSelectAll && isAnswered && !hasMore ? rowForAll(drafts) : undefined,
      after: canCreate && (isAnswered || query === unchecked) ? rowForNew(drafts, query) : undefined,
    });
    const apply = (drafts: Draft[]) =>
      drafts.map((draft) => (isChosen(draft) ? draft : { ...draft, isDisabled: true }));
    return {
      filter: isFull ? { spare: 0, apply } : undefined,
      actionRows: canCreate || canSelectAll ? actionRows : undefined,
    };
  }, [held, isFull, canCreate, canSelectAll, unchecked, createLabel, selectAllLabel, create, selectAll]);
}
