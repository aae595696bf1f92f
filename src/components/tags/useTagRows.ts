import { useMemo } from 'react';
import { foldName, withoutCase, type ActionRows, type ListedRow, type RowFilter } from '../../rows/index.js';
import { useStableCallback } from '../../useStableCallback.js';
import type { TagMessages } from './messages.js';
import type { Tags, TagsProps } from './useTags.js';

/** Takes the chosen out of the list and, with `allowNew`, ends it with a row for the typed text. */
export function useTagRows(
  { chosen, isFull, describe }: Tags,
  { allowNew, getKeywords }: TagsProps,
  { addNew }: TagMessages,
  onAdd: (text: string) => void,
) {
  const filter = useMemo((): RowFilter => {
    const values = new Set(chosen.map(({ value }) => value));
    return {
      spare: chosen.length,
      apply(drafts) {
        const rest = drafts.filter(({ suggestion }) => !values.has(describe(suggestion).value));
        return isFull ? rest.map((draft) => ({ ...draft, isDisabled: true })) : rest;
      },
    };
  }, [chosen, isFull, describe]);

  const add = useStableCallback(onAdd);
  const actionRows = useMemo(
    (): ActionRows =>
      (drafts, { query, isAnswered }) => {
        const name = query.trim();
        const isNew =
          name &&
          isAnswered &&
          !drafts.some((draft) => foldName(draft.name) === foldName(name)) &&
          !chosen.some((tag) => withoutCase(tag.name) === withoutCase(name));
        const action = { run: () => add(name), suggestion: { name } };
        return isNew ? { after: { name: addNew(name), action, isDisabled: isFull } } : {};
      },
    [chosen, isFull, addNew, add],
  );

  /** Where new text is welcome, a near miss is not taken for a typo of what the list has. */
  function findFirst(rows: readonly ListedRow[], query: string): number {
    const wanted = foldName(query);
    const choosable = rows.filter(({ isDisabled }) => !isDisabled);
    const [first] = choosable;
    const holdsText = [first?.name, first?.suggestion && getKeywords?.(first.suggestion)]
      .flat()
      .some((text) => text != null && foldName(String(text)).includes(wanted));
    const best = holdsText
      ? first
      : choosable.find(({ name, action }) => action || foldName(name) === wanted);
    return best?.index ?? -1;
  }

  return allowNew ? { filter, findFirst, actionRows } : { filter };
}
