/** The keys of the US layout, row by row, and then those that Shift makes other symbols of. */
const US_KEYS = 'qwertyuiop[]asdfghjkl;\'zxcvbnm,./`\\{}:"<>?~|@&';

const retype = (text: string, from: string, to: string) =>
  text.replace(/./g, (key) => to[from.indexOf(key)] ?? to[from.indexOf(key.toLowerCase())] ?? key);

/** What a query's keys give in the other layout. `letters` has what each of the US `keys` gives in one. */
export function switchLayout(query: string, letters: string, keys = US_KEYS): string[] {
  const own = retype(query, keys, letters);
  // Both layouts have punctuation, so only a letter shows that the other was in use, if only for part of the query.
  return /[\u0370-\u06ff]/.test(query) ? [retype(query, letters, keys), own] : [own];
}
