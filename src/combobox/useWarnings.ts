import { useEffect, useRef } from 'react';
import { isRowCount, nameOfEntry, type Listing } from '../rows/index.js';
import type { Options } from './options.js';

declare const process: { env: { NODE_ENV?: string } };

/** In development, says once for each mistake how to mend it. Bundlers drop the checks from production. */
export function useWarnings(
  { suggestions, maxSuggestions, getName }: Options,
  { entries, error }: Listing,
): void {
  const said = useRef(new Set<string>());
  useEffect(() => {
    if (process.env.NODE_ENV !== 'production') {
      const nameless = entries.findIndex((entry) => !nameOfEntry(entry, { getName }).trim());
      const mistakes = [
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
      ];
      for (const mistake of mistakes) {
        if (!mistake || said.current.has(mistake)) continue;
        said.current.add(mistake);
        console.warn(`suggestible-input: ${mistake}`);
      }
    }
  }, [entries, error, suggestions, maxSuggestions, getName]);
}
