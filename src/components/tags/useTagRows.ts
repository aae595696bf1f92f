import { useMemo } from 'react';
import { isSameName, type RowFilter } from '../../rows/index.js';
import type { Tags } from './useTags.js';

/** Takes the chosen out of the list and, with `allowNew`, ends it with a row for the typed text. */
export function useTagRows({ chosen, isFull, describe }: Tags, allowNew: boolean | undefined) {
  return useMemo(() => {
    const typed = new WeakSet<object>();
    const values = new Set(chosen.map(({ value }) => value));
    const filter: RowFilter = {
      spare: chosen.length,
      apply(drafts, query, limit) {
        const name = query.trim();
        const rest = drafts.filter(({ suggestion }) => !values.has(describe(suggestion).value));
        const isKnown = [...drafts, ...chosen].some((other) => isSameName(other.name, name));
        if (allowNew && name && !isKnown) {
          const suggestion = { name };
          typed.add(suggestion);
          rest.splice(limit - 1, Infinity, { name, suggestion, ranges: [] });
        }
        return isFull ? rest.map((draft) => ({ ...draft, isDisabled: true })) : rest;
      },
    };
    return { filter, isTyped: (suggestion: object) => typed.has(suggestion) };
  }, [chosen, isFull, describe, allowNew]);
}
