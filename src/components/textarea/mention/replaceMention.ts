import type { TextRange } from '../../../combobox/index.js';
import { fold } from '../../../rank/index.js';
import type { MentionPlace } from './followMention.js';
import { restOfWord } from './words.js';

interface Chosen {
  name: string;
  /** What to write for it. */
  text: string;
}

/** What a choice writes, and over which part of the text. `maxLength` is negative if there is none. */
export function replaceMention(place: MentionPlace, chosen: Chosen, maxLength: number): [string, TextRange] {
  const { text, caret, foreign } = place;
  const { start, text: query } = place.active!;

  // A word that the trigger was typed in front of stays, unless it is the one that was chosen.
  const rest = restOfWord(text, caret);
  const isChosen = [chosen.name, chosen.text.slice(caret - start - query.length)].some((whole) =>
    fold(whole).startsWith(fold(query + rest)),
  );
  const ownLength = isChosen ? rest.length : Math.max(text.length - foreign - caret, 0);
  const end = caret + Math.min(rest.length, ownLength);

  if (!chosen.text || /\s$/.test(chosen.text)) return [chosen.text, [start, end]];
  // A space that follows is written again, which leaves the caret after it.
  const next = text.charAt(end);
  if (/[^\S\r\n]/.test(next)) return [chosen.text + next, [start, end + 1]];
  const isFull = text.length - (end - start) + chosen.text.length === maxLength;
  return [isFull ? chosen.text : `${chosen.text} `, [start, end]];
}
