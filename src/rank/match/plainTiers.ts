// The tiers in which every term is spelt right from the start of a word.
import type { Entry } from './entry.js';
import { MISSED_WORD } from './findLetters.js';
import { BEGINS, SHORTEST_PART } from './fits.js';
import { narrowed, only, withWhole } from './narrowKinds.js';
import type { Query } from './parseQuery.js';
import { goesOn } from './pendingLetters.js';
import type { PhraseKinds } from './phraseKinds.js';
import type { Kind, Search, Tiers } from './types.js';
import { everyTerm, nameInOtherWords } from './wordKinds.js';
import { codeTest, holdsMarked } from './writtenKinds.js';

/** With so many letters, a whole later word ranks above the name's beginning. With one fewer, the last word does. */
const TELLING_WORD = 4;

/** The later words that count while a word may go on: "and" leads to Andorra sooner than to Trinidad and Tobago. */
function tellingWords({ phrase }: Query, kinds: PhraseKinds): Kind[] {
  const { length } = phrase.letters;
  if (length >= TELLING_WORD) return [kinds.laterWords, kinds.nearlyWholeWords];
  if (length < TELLING_WORD - 1) return [];
  return [only(kinds.laterWords, ({ nameEnd }, { spans }) => spans[0]![1] === nameEnd)];
}

function* wordTiers({ index, count }: Search, query: Query, kinds: PhraseKinds): Tiers {
  const { phrase, terms } = query;
  const hasKeywords = index.keywords.length > 0;
  const firstWords = terms.length > 1 ? [kinds.firstWords, nameInOtherWords(query)] : [kinds.firstWords];
  yield [kinds.wholeName];
  const isKeyword = hasKeywords && count(kinds.wholeKeyword, 1) > 0;
  if (isKeyword || !phrase.isOpen) {
    yield [...firstWords, kinds.laterWords];
    if (isKeyword) yield [kinds.wholeKeyword];
    yield [kinds.beginning];
  } else {
    // The word may go on, so these share a tier, in which a weight can lift Bangkok over Bang Na.
    yield [...firstWords, kinds.beginning, ...tellingWords(query, kinds)];
  }
  const hasWordsLeft = phrase.letters.length < TELLING_WORD;
  yield hasWordsLeft ? [kinds.laterWords, kinds.laterBeginning] : [kinds.laterBeginning];
  if (terms.length > 1 || hasKeywords || phrase.forms.length > 0 || phrase.number)
    yield [everyTerm(query, BEGINS)];
}

/** The word tiers, first for the entries that have what was typed beside the letters, and then initials. */
export function* plainTiers(search: Search, query: Query, kinds: PhraseKinds): Tiers {
  const { terms, phrase, marked, pending } = query;
  // These may match without being equal, so the entries that have their equals go first.
  const looseNumbers = terms.filter(({ number, isOpen }) => number && (isOpen || number.label));
  const withWholeNumber = () =>
    narrowed(wordTiers(search, query, kinds), (kind) => withWhole(kind, looseNumbers));
  const isMarked = (entry: Entry) => holdsMarked(query, entry);
  const hasCode = codeTest(query);

  if (hasCode) yield [only(kinds.wholeName, isMarked), only(kinds.wholeKeyword, hasCode)];
  if (pending)
    yield* narrowed(wordTiers(search, query, kinds), (kind) =>
      only(kind, (entry, found) => goesOn(entry, found, pending)),
    );
  if (marked.length > 0) yield* narrowed(withWholeNumber(), (kind) => only(kind, isMarked));
  if (looseNumbers.length > 0) yield* withWholeNumber();
  yield* wordTiers(search, query, kinds);
  const { length } = phrase.letters;
  if (terms.length > 1 || length === 1) return yield [kinds.respaced];
  // Two letters say so little from inside a word that even some of a name's initials are better.
  yield [kinds.respaced, only(kinds.initials, (_, { cost }) => cost < MISSED_WORD || length < SHORTEST_PART)];
}
