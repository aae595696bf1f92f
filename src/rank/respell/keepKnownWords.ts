/** A longer query is not taken word by word. */
const MOST_WORDS = 8;

const wordsOf = (text: string) => text.trim().split(/\s+/);

/**
 * A name may be in two scripts, so that only some words of its query need another reading: `xt[jk iphone`. This adds
 * a copy of each reading in which the words that the list has stay as they were typed.
 */
export function keepKnownWords(
  query: string,
  readings: string[],
  isKnown: (word: string) => boolean,
): string[] {
  const words = wordsOf(query);
  if (words.length === 1 || words.length > MOST_WORDS || readings.length === 0) return readings;
  const known = words.map(isKnown);
  if (!known.includes(true) || !known.includes(false)) return readings;
  const mixed = readings
    .map(wordsOf)
    .filter(({ length }) => length === words.length)
    .map((others) => others.map((other, at) => (known[at] ? words[at] : other)).join(' '));
  return [...new Set([...readings, ...mixed])];
}
