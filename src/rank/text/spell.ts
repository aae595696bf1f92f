import { fold } from './fold.js';
import { DECIMAL_SEPARATOR } from './numerals.js';

// What lies between two letters, weakest first. Every break starts a word.

/** A capital, an apostrophe, a Korean syllable or a version's point: getUser, O’Hare. A term runs across it. */
export const HUMP = 1;
/** A full stop, or a change between letters and digits: Node.js, B12. It also splits a query into terms. */
export const JOINT = 2;
/** A space, a symbol or other punctuation. */
export const GAP = 3;
/** The start of a name or keyword. No word runs across it. */
export const FIELD = 4;

const [hump, joint, gap] = [HUMP, JOINT, GAP].map((code) => String.fromCharCode(code));

const APOSTROPHE = /['`´‘’ʻʼ]/;
const SEPARATORS = /[\p{S}\p{P}\p{Z}\p{Cc}\p{Cs}]/gu;
const DIGIT = /\p{Nd}/u;

/** Letters that are typed as other letters: Korean, katakana, and those that Persian writes its own way. */
const VARIANTS = /[\u1100-\u1112\u116a-\u1174\u11a8-\u11c2ァ-ヶیىکة]/g;

/** The Arabic letter for each of its variants, as Unicode's character names pair them: yeh, kaf and heh. */
const ARABIC: Record<string, string> = { ی: 'ي', ى: 'ي', ک: 'ك', ة: 'ه' };

/** The keys of the standard Korean keyboard for each vowel from U+116A, and each final consonant from U+11A8. */
const VOWEL_KEYS = 'ㅗㅏ ㅗㅐ ㅗㅣ ㅛ ㅜ ㅜㅓ ㅜㅔ ㅜㅣ ㅠ ㅡ ㅡㅣ'.split(' ');
const FINAL_KEYS =
  'ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ'.split(
    ' ',
  );

/** Korean becomes the keys pressed, so that 성 leads to 서울, and katakana the hiragana typed for it. */
function asTyped(letter: string): string {
  const code = letter.charCodeAt(0);
  if (code < 0x1100) return ARABIC[letter]!;
  if (code <= 0x1112) return hump + letter;
  const keys = VOWEL_KEYS[code - 0x116a] ?? FINAL_KEYS[code - 0x11a8];
  return keys?.normalize('NFKD') ?? String.fromCharCode(code - 0x60);
}

/** Unicode lays out every script's digits in runs of ten, from zero. */
function valueOfDigit(digit: string): number {
  let before = 0;
  while (DIGIT.test(String.fromCodePoint(digit.codePointAt(0)! - before - 1))) before++;
  return before % 10;
}

const spellSeparator = (separator: string) =>
  separator === '&' ? `${gap}and${gap}` : separator === '.' ? joint! : gap!;

/** What one character is compared as: any number of folded letters, and of breaks by their codes. */
export function spell(character: string): string {
  if (APOSTROPHE.test(character)) return hump!;
  if (DIGIT.test(character)) return String(valueOfDigit(character));
  if (character === DECIMAL_SEPARATOR) return '.';
  if (character === '×') return `${gap}x${gap}`;
  // Folding would turn a symbol such as ™ into letters.
  if (symbolsOf(character)) return gap!;
  return fold(character).replace(SEPARATORS, spellSeparator).replace(VARIANTS, asTyped);
}

/** The symbols and emoji of a text. They are no part of any word, but tell C++ from C# and C. */
export const symbolsOf = (text: string) => text.replace(/[^\p{S}#＃]|[`´×]/gu, '').normalize('NFKC');
