import type { Query } from '../../../combobox/index.js';
import { MAX_QUERY_LENGTH } from '../../../rank/index.js';
import type { Triggers } from '../props.js';
import { hasSpace, isBetweenWords, isInUrl } from './words.js';

/** A trigger, which is its `kind`, and the text from there to the caret. */
export interface Mention extends Query {
  /** Where the trigger begins. */
  start: number;
}

/** A trigger does not count in a word, in a URL, or after its own first character, as in `std::he`. */
function countsAt(text: string, start: number, kind: string): boolean {
  const [first = ''] = kind;
  return isBetweenWords(text, start) && !text.endsWith(first, start) && !isInUrl(text, start);
}

/** The mention that the caret is in. It reads only the end of one line, however long the text is. */
export function findMention(text: string, caret: number, triggers: Triggers): Mention | undefined {
  const kinds = Object.keys(triggers)
    .filter((kind) => kind && triggers[kind])
    .sort((a, b) => b.length - a.length);
  const limit = kinds.some((kind) => triggers[kind]?.allowSpaces) ? /[\r\n]/ : /\s/;

  for (let end = caret; end > Math.max(caret - MAX_QUERY_LENGTH - 1, 0); end--) {
    // Of triggers that end together, such as `[` and `[[`, the longest is meant.
    const kind = kinds.find((kind) => text.endsWith(kind, end));
    if (kind && countsAt(text, end - kind.length, kind)) {
      const query = text.slice(end, caret);
      const isEnded = triggers[kind]?.allowSpaces ? /^\s|\s\s/.test(query) : hasSpace(query);
      return isEnded ? undefined : { kind, start: end - kind.length, text: query };
    }
    if (limit.test(text[end - 1]!)) break;
  }
  return undefined;
}
