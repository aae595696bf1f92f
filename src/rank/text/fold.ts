/** Letters that Unicode does not take apart, as people type them without the key. */
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ə: 'e',
  ς: 'σ',
};

/** Accents, Hebrew and Arabic vowel points, and invisible characters. Indic and Thai vowel signs are letters. */
const OPTIONAL = /(?=\p{M})[\u0300-\u06ff]|[\u0640\p{DI}]/gu;

const PLAIN = /^[ -~]*$/;

/** Text with its accents joined to their letters. `normalize` is slow even when it has nothing to do. */
export const composed = (text: string) => (PLAIN.test(text) ? text : text.normalize());

/** Text without its case, accents and character width, so that spellings of one word compare equal. */
export function fold(text: string): string {
  if (PLAIN.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(OPTIONAL, '')
    .replace(/[ß-ς]/g, (letter) => PLAIN_LETTERS[letter] ?? letter);
}
