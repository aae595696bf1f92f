import { withDigraphs } from '../text/digraphs.js';
import { parseQuery, type Query } from './parseQuery.js';
import { splitPending } from './pendingLetters.js';

/** Most queries are like this, and have only one reading. */
const PLAIN_WORDS = /^[a-z ]*$/i;

const FULL_WIDTH = /[\u3000\uff00-\uffef]/g;

/** Groups of digits, as in a phone or card number. */
const DIGIT_GROUPS = /\p{Nd}+(?:[ ()/-]+\p{Nd}+)*/gu;

/** Fewer digits are not joined: 1/2 is not 12. */
const FEWEST_JOINED = 4;

function joinGroups(groups: string): string {
  const digits = groups.replace(/\(0\)|\P{Nd}/gu, '');
  return digits.length < FEWEST_JOINED ? groups : digits;
}

/** The query as it was typed, and then any other ways to read it. */
export function readingsOf(typed: string): [Query, ...Query[]] {
  if (PLAIN_WORDS.test(typed)) return [parseQuery(typed)];
  const text = typed.replace(FULL_WIDTH, (character) => character.normalize('NFKC')).normalize();
  const [converted, pending] = splitPending(text);
  // The digits of a decimal are left as they are.
  const joined = /[.,]\p{Nd}/u.test(text) ? text : text.replace(DIGIT_GROUPS, joinGroups);
  // Müller finds Mueller. The other way round needs no second reading.
  const speltOut = withDigraphs(text);
  const others = [converted, joined, speltOut].flatMap((other) =>
    other === text ? [] : parseQuery(other, other === converted ? pending : ''),
  );
  return [parseQuery(typed), ...others.filter(({ terms }) => terms.length > 0)];
}
