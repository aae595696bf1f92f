// An input method shows the letters that it has not converted yet, as in あめｒ on the way to あめりか.
import { FIELD } from '../text/spell.js';
import type { Entry } from './entry.js';
import type { Found } from './types.js';

/** Latin or Zhuyin letters at the end of Chinese or Japanese. After a space they are a kana's consonants. */
const PENDING = /([々-ヿ㐀-鿿])([a-zㄅ-ㄯ][a-zㄅ-ㄯˊˇˋ˙' ]*| [b-df-hj-np-tv-z]{1,3})$/i;

/** The first of each row of hiragana, and the consonants that begin it. The last is everything after hiragana. */
const ROW_STARTS = [...'ぁかさたなはまゃらゎんゔ'];
const ROW_CONSONANTS = ['', 'kg', 'szj', 'tdc', 'n', 'hbpf', 'm', 'y', 'r', 'w', 'n'];

/** Splits a query into the text that is converted and the letters that are pending, if it has any. */
export function splitPending(text: string): [converted: string, pending: string] {
  const pending = PENDING.exec(text)?.[2] ?? '';
  return [text.slice(0, text.length - pending.length), pending.trim().toLowerCase()];
}

/** Whether the entry goes on after the match, with a character that the pending letters could become. */
export function goesOn({ letters, breaks }: Entry, { spans }: Found, pending: string): boolean {
  const end = spans.at(-1)![1];
  const next = String.fromCharCode(letters[end]!);
  const consonants = ROW_CONSONANTS[ROW_STARTS.findLastIndex((start) => start <= next)];
  // A small tsu is typed by doubling whichever consonant follows it.
  return breaks[end] !== FIELD && (next === 'っ' || (consonants?.includes(pending[0]!) ?? true));
}
