import { useMemo } from 'react';
import { foldName, withoutCase, type ActionRows, type ListedRow, type RowFilter } from '../../rows/index.js';
import { useStableCallback } from '../../useStableCallback.js';
import type { Held } from '../held.js';
import { readMailbox } from './addresses.js';
import type { Rules } from './judge.js';

/** An address or a URL. That another holds it is no sign that the other was meant. */
const WHOLE_IDENTIFIER = /^(\S+@|https?:\/\/|www\.)\S+\.\p{L}{2,}(\/\S*)?$/u;

/**
 * Takes the chosen out of the list and, with `allowNew`, ends it with a row for the typed text. That row waits for
 * the answer, unless the source has just failed for the text `unchecked`.
 */
export function useTagRows(
  held: readonly Held[],
  rules: Rules,
  unchecked: string | undefined,
  onAdd: (text: string) => void,
) {
  const { allowNew, getKeywords, max = Infinity } = rules;
  const { addNew } = rules.messages;
  const isFull = held.length >= max;

  const filter = useMemo((): RowFilter => {
    const values = new Set(held.map(({ value }) => value));
    return {
      spare: held.length,
      apply(drafts) {
        const rest = drafts.filter(({ name, value = name }) => !values.has(value));
        return isFull ? rest.map((draft) => ({ ...draft, isDisabled: true })) : rest;
      },
    };
  }, [held, isFull]);

  const add = useStableCallback(onAdd);
  const actionRows = useMemo((): ActionRows => {
    const spellings = new Set(held.map(({ name }) => withoutCase(name)));
    return (drafts, { query, isAnswered }) => {
      const name = query.trim();
      const isNew =
        name &&
        (isAnswered || query === unchecked) &&
        !spellings.has(withoutCase(name)) &&
        !drafts.some((draft) => foldName(draft.name) === foldName(name));
      const action = { run: () => add(query), suggestion: { name } };
      return isNew ? { after: { name: addNew(name), action, isDisabled: isFull } } : {};
    };
  }, [held, isFull, unchecked, addNew, add]);

  /** Where new text is welcome, a near miss is not taken for a typo of what the list has. */
  function findFirst(rows: readonly ListedRow[], query: string): number {
    const wanted = foldName(readMailbox(query.trim())?.address ?? query);
    const isWhole = WHOLE_IDENTIFIER.test(wanted);
    function holdsText({ name, suggestion }: ListedRow) {
      const texts = [name, suggestion && getKeywords?.(suggestion)]
        .flat()
        .map((text) => foldName(String(text ?? '')));
      return texts.some((text) => (isWhole ? text.split(/[\s<>(),;"]/) : text).includes(wanted));
    }
    const choosable = rows.filter(({ isDisabled }) => !isDisabled);
    const [first] = choosable;
    const isTheText = (row: ListedRow) => row.action || foldName(row.name) === wanted;
    return (first && holdsText(first) ? first : choosable.find(isTheText))?.index ?? -1;
  }

  return allowNew ? { filter, findFirst, actionRows } : { filter };
}
