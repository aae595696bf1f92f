import { parseQuery, type Query } from './parseQuery.js';

/** Latin or Zhuyin letters after Chinese or Japanese, which an input method has not converted yet: あめｒ. */
const PENDING = /([々-ヿ㐀-鿿])(?:[a-zㄅ-ㄯ][a-zㄅ-ㄯˊˇˋ˙' ]*| [b-df-hj-np-tv-z]{1,3})$/i;

/** Groups of digits, as in a phone or card number. */
const DIGIT_GROUPS = /\p{Nd}+(?:[ ()/-]+\p{Nd}+)*/gu;

/** Fewer digits are not joined: 1/2 is not 12. */
const FEWEST_JOINED = 4;

function joinGroups(groups: string): string {
  const digits = groups.replace(/\(0\)|\P{Nd}/gu, '');
  return digits.length < FEWEST_JOINED ? groups : digits;
}

const REWRITES = [
  (text: string) => text.replace(PENDING, '$1'),
  // The digits of a decimal are left as they are.
  (text: string) => (/[.,]\p{Nd}/u.test(text) ? text : text.replace(DIGIT_GROUPS, joinGroups)),
  // Müller finds Mueller. The other way round needs no second reading.
  (text: string) => text.replace(/[äöüø]/gi, '$&e'),
];

/** The query as it was typed, and then any other ways to read it. */
export function readingsOf(text: string): [Query, ...Query[]] {
  const plain = text.replace(/[\uff00-\uffef\s]/g, (character) => character.normalize('NFKC')).normalize();
  const others = REWRITES.map((rewrite) => rewrite(plain)).filter((other) => other !== plain);
  return [parseQuery(text), ...others.map(parseQuery).filter(({ terms }) => terms.length > 0)];
}
