import { useMemo } from 'react';
import type { Variant } from '../../combobox/index.js';
import { foldName, withoutCase, type Row, type RowFilter } from '../../rows/index.js';
import type { Tags, TagsProps } from './useTags.js';

/** The suggestions of the rows that `allowNew` offers. */
const typed = new WeakSet<object>();

export const isTyped = (suggestion: object | undefined) => Boolean(suggestion && typed.has(suggestion));

/** Takes the chosen out of the list and, with `allowNew`, ends it with a row for the typed text. */
export function useTagRows(
  { chosen, isFull, describe }: Tags,
  { allowNew, getKeywords }: TagsProps,
): Variant {
  const filter = useMemo((): RowFilter => {
    const values = new Set(chosen.map(({ value }) => value));
    return {
      spare: chosen.length,
      apply(drafts, query, limit) {
        const name = allowNew ? query?.trim() : undefined;
        const rest = drafts.filter(({ suggestion }) => !values.has(describe(suggestion).value));
        const isNew =
          name &&
          !drafts.some((draft) => foldName(draft.name) === foldName(name)) &&
          !chosen.some((tag) => withoutCase(tag.name) === withoutCase(name));
        if (isNew) {
          const suggestion = { name };
          typed.add(suggestion);
          rest.splice(limit - 1, Infinity, { name, suggestion, ranges: [], batch: Infinity });
        }
        return isFull ? rest.map((draft) => ({ ...draft, isDisabled: true })) : rest;
      },
    };
  }, [chosen, isFull, describe, allowNew]);

  /** Where new text is welcome, a near miss is not taken for a typo of what the list has. */
  function findFirst(rows: readonly Row<object>[], query: string): number {
    const wanted = foldName(query);
    const choosable = rows.filter(({ isDisabled }) => !isDisabled);
    const [first] = choosable;
    const keywords =
      first?.suggestion && !isTyped(first.suggestion) ? getKeywords?.(first.suggestion) : undefined;
    const holdsText = [first?.name, keywords]
      .flat()
      .some((text) => text != null && foldName(String(text)).includes(wanted));
    // The row that adds the text has the text as its name.
    return (holdsText ? first : choosable.find(({ name }) => foldName(name) === wanted))?.index ?? -1;
  }

  return { filter, findFirst: allowNew ? findFirst : undefined };
}
