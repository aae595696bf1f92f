import { isRowCount, nameOfEntry } from '../rows/index.js';
import type { View } from './state/state.js';
import { useDevWarnings } from './useDevWarnings.js';

declare const process: { env: { NODE_ENV?: string } };

/** Warns, in development, of props that are being ignored or worked around. */
export function useOptionChecks(
  { options, entries, rows, error }: View,
  inputRef: { isMisplaced: boolean },
): void {
  const { suggestions, maxSuggestions, getName, getHref } = options;

  useDevWarnings(() => {
    // This lets a bundler drop the messages.
    if (process.env.NODE_ENV === 'production') return [];
    const nameless = entries.findIndex((entry) => !nameOfEntry(entry, { getName }).trim());
    return [
      nameless >= 0 &&
        `The suggestion at index ${nameless} has no usable name, so it is skipped. Give it a \`name\`, or pass \`getName\`.`,
      maxSuggestions != null &&
        !isRowCount(maxSuggestions) &&
        `\`maxSuggestions\` is ${maxSuggestions}, so the default is used. Pass a number, 0 or more.`,
      suggestions != null &&
        !Array.isArray(suggestions) &&
        typeof suggestions !== 'function' &&
        '`suggestions` is ignored. Pass an array, or a function that returns one.',
      error !== undefined && `The suggestions could not be ranked. ${String(error)}`,
      inputRef.isMisplaced &&
        "The input's `ref` went to a wrapper, so its role and ARIA attributes probably did too. Pass the props to the <input> itself: with MUI, `<TextField slotProps={{ htmlInput: props }} />`.",
    ];
  }, [entries, error, suggestions, maxSuggestions, getName, inputRef]);

  useDevWarnings(() => {
    if (process.env.NODE_ENV === 'production') return [];
    const unlinked =
      getHref &&
      rows.find(
        (row) => !row.href && !row.isDisabled && !row.recent && row.suggestion && getHref(row.suggestion),
      );
    return [
      unlinked &&
        `\`getHref\` gave “${unlinked.name}” an address that is malformed or would run script, so it is no link. Give it a URL or a path.`,
    ];
  }, [rows, getHref]);
}
