import type { TextRange } from '../../../combobox/index.js';
import { fold } from '../../../rank/index.js';
import type { MentionPlace } from './followMention.js';
import { clingsAt, hasSpace, isBetweenWords, restOfWord } from './words.js';

interface Chosen {
  name: string;
  /** What to write for it. */
  text: string;
  allowSpaces?: boolean;
}

const plain = (text: string) => fold(text).replaceAll('’', "'");

/** Whether a text is how `whole` begins. Past a space only whole words count, so `Ada love` does not begin `Ada Lovelace`. */
function begins(whole: string, part: string): boolean {
  if (!whole.startsWith(part) || isBetweenWords(part, part.length)) return whole === part;
  return !hasSpace(part) || !restOfWord(whole, part.length);
}

/** Where the replaced text ends: after the mention's own word, or after as much as is the rest of what was chosen. */
function findEnd({ text, caret, foreign, active }: MentionPlace, chosen: Chosen): number {
  const { kind, text: query } = active!;
  // A word that the trigger was typed in front of is not the mention's own.
  const wordEnd = Math.min(caret + restOfWord(text, caret).length, Math.max(text.length - foreign, caret));
  const name = plain(chosen.name);
  const written = plain(chosen.text.slice(chosen.text.startsWith(kind) ? kind.length : 0)).trimEnd();

  function isChosenUpTo(end: number): boolean {
    if (restOfWord(text, end)) return false;
    const typed = plain(query + text.slice(caret, end));
    const tail = plain(text.slice(wordEnd, end));
    // The word at the caret may be misspelt, so the parts after it are also compared by themselves.
    const isParts = /^[\s\p{P}\p{S}]/u.test(tail);
    if (begins(written, typed) || (isParts && written.endsWith(tail))) return true;
    // The name is not written back, so punctuation at its end is left to the sentence.
    if (isBetweenWords(text, end)) return false;
    if (!chosen.allowSpaces) return !hasSpace(tail) && begins(name, typed);
    return begins(name, typed) || (isParts && name.endsWith(tail));
  }

  const limit = Math.min(wordEnd + Math.max(chosen.name.length, chosen.text.length), text.length);
  for (let end = limit; end > wordEnd; end--) if (isChosenUpTo(end)) return end;
  return wordEnd;
}

/** What a choice writes, and over which part of the text. `maxLength` is negative if there is none. */
export function replaceMention(place: MentionPlace, chosen: Chosen, maxLength: number): [string, TextRange] {
  const { text } = place;
  const { start } = place.active!;
  const end = findEnd(place, chosen);

  if (!chosen.text || /\s$/.test(chosen.text) || clingsAt(text, end)) return [chosen.text, [start, end]];
  // A space that follows is written again, which leaves the caret after it.
  const next = text.charAt(end);
  if (/[^\S\r\n]/.test(next)) return [chosen.text + next, [start, end + 1]];
  const isFull = text.length - (end - start) + chosen.text.length === maxLength;
  return [isFull ? chosen.text : `${chosen.text} `, [start, end]];
}
