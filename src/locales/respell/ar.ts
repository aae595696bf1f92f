import { combine } from './combine.js';

const KEYS = "qwertyuiop[]asdfghjkl;'zxcvbnm,./`QWERTYUIOPASDFGHJKLZXCVBNM>?~";

/** Arabic (101): what each key gives. Four keys give two letters, and some with Shift give a vowel sign. */
const LAYOUT = `ض ص ث ق ف غ ع ه خ ح ج د ش س ي ب ل ا ت ن م ك ط ئ ء ؤ ر لا ى ة و ز ظ ذ
  \u064e \u064b \u064f \u064c لإ إ ‘ ÷ × ؛ \u0650 \u064d ] [ لأ أ ـ ، / ~ \u0652 } { لآ آ ’ . ؟ \u0651`;

/** The output of one key, or perhaps of two. */
const TYPED = /ل[اأإآ]|./g;

export function respell(query: string): string[] {
  const letters = LAYOUT.split(/\s+/);
  const toKey = (typed: string) => KEYS[letters.indexOf(typed)] ?? typed;
  const toArabic = (text: string) => text.replace(/./g, (key) => letters[KEYS.indexOf(key)] ?? key);
  // A capital is a key of its own, unless Caps Lock or a phone made it.
  const arabic = [query, query.toLowerCase()].map(toArabic);
  if (!/\p{sc=Arab}/u.test(query)) return arabic;
  const parts = query.normalize('NFKC').match(TYPED)!;
  const latin = combine(parts.map((part) => [...new Set([toKey(part), part.replace(/./g, toKey)])]));
  return [...latin, ...arabic];
}
