import { fold } from './fold.js';
import { GAP, spell, symbolsOf } from './spell.js';

/** A text's letters with no breaks, and for each letter its offset in the text and the break before it. */
function lettersOf(text: string) {
  const letters: { letter: string; offset: number; before: number }[] = [];
  let offset = 0;
  let before = GAP;
  for (const character of text) {
    for (const letter of spell(character)) {
      const code = letter.charCodeAt(0);
      if (code > GAP) letters.push({ letter, offset, before });
      before = code > GAP ? 0 : Math.max(before, code);
    }
    offset += fold(character).length;
  }
  return letters;
}

/**
 * Where `query` occurs in `text` under all the ranker's folding, as an offset into the folded text, or -1.
 * It forgives no typo, and runs words together only from the start of one.
 */
export function findFolded(text: string, query: string): number {
  const position = fold(text).indexOf(fold(query));
  if (position >= 0 || !symbolsOf(text).includes(symbolsOf(query))) return position;

  const letters = lettersOf(text);
  const wanted = lettersOf(query);
  const first = letters.find((start, at) =>
    wanted.every(({ letter, before }, step) => {
      const here = letters[at + step];
      return here?.letter === letter && (here.before < GAP || start.before > 0 || before > 0);
    }),
  );
  return first && wanted.length > 0 ? first.offset : -1;
}
