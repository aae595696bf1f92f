import { attempt } from '../../attempt.js';
import { isSearchable } from '../limits.js';
import type { Respell } from '../types.js';

/** Any more are ignored. */
const MOST_RESPELLINGS = 48;

/** The most characters in all of them together, so that a long query has fewer. */
const MOST_CHARACTERS = 1536;

/** What `respell` gives for a query, less anything that is no text, repeats, or would be too much work. */
export function respellingsOf(query: string, respell: Respell): string[] {
  const given: unknown = attempt(() => respell?.(query));
  if (!Array.isArray(given)) return [];
  let room = MOST_CHARACTERS;
  return [...new Set<unknown>(given.slice(0, MOST_RESPELLINGS))].filter(
    (text): text is string =>
      typeof text === 'string' && text !== query && isSearchable(text) && (room -= text.length) >= 0,
  );
}
