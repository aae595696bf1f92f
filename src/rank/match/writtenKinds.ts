// Symbols and punctuation are not in the keys, so these read names and keywords as they are written.
import { MAX_NAME_LENGTH } from '../limits.js';
import { fieldsAt, nameAt } from '../sieve/listIndex.js';
import { fold } from '../text/fold.js';
import { STEPS, type Entry } from './entry.js';
import { findLiteral } from './findLiteral.js';
import { loosely, type Query } from './parseQuery.js';
import type { Kind } from './types.js';

/** Whether an entry has all the marked parts of the query, such as c++ and .pdf. */
export function holdsMarked({ marked }: Query, entry: Entry): boolean {
  const { index, id } = entry;
  const written = loosely(`${nameAt(index, id).slice(0, MAX_NAME_LENGTH)} ${index.keywords[id] ?? ''}`);
  entry.steps -= (STEPS.written + marked.length) * written.length;
  return marked.every((part) => written.includes(part));
}

/** A handle, shortcode, tag or command, with the sigil that says so: @sam, :smile:, #news, /help, $AAPL. */
const CODE = /^[@:#/$!](\S+?):?$/;

/** For a query with a sigil, a test of whether an entry has that code as a keyword, with the sigil or without. */
export function codeTest({ typed }: Query): ((entry: Entry) => boolean) | undefined {
  const [whole, code] = CODE.exec(fold(typed)) ?? [];
  if (!code) return;
  return ({ index, id }) =>
    fieldsAt(index, id).some((text, at) => at > 0 && [whole, code].includes(fold(text)));
}

/** For a query with no letter or digit. */
export const asWritten = (query: Query): Kind => ({
  tests: [],
  find(entry) {
    const spans = findLiteral(nameAt(entry.index, entry.id), query.typed);
    const isInKeywords =
      !spans && query.marked.length > 0 && entry.index.keywords[entry.id] && holdsMarked(query, entry);
    if (spans || isInKeywords)
      return { grade: spans ? 0 : 1, cost: 0, isWhole: false, spans: spans ?? [], isAsWritten: true };
  },
});
