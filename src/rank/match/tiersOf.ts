// The order of the results, as the tiers that a query is tried in. Each is worked out only when it is asked for.
import type { Index } from '../sieve/listIndex.js';
import { MISSED_WORD } from './findLetters.js';
import type { Query } from './parseQuery.js';
import { phraseKinds, type PhraseKinds } from './phraseKinds.js';
import { BARELY_INSIDE, BEGINS, INSIDE, SHORTENED, SPELT_OUT } from './placeTerm.js';
import { asWord, lacksVowels } from './shortForms.js';
import type { Entry, Found, Kind, Tier } from './types.js';
import { leadingName, misspeltPhrase } from './typoKinds.js';
import { everyTerm, nameInOtherWords, someTerms } from './wordKinds.js';
import { asWritten, holdsMarked } from './writtenKinds.js';

/** What the tiers depend on. None of it depends on the limit, so a limit only cuts the list. */
export interface Search {
  index: Index;
  query: Query;
  allowsTypos: boolean;
  dropWeak: boolean;
  /** The first match of the tiers so far. */
  best(): Found | undefined;
  /** Whether any entry matches in this way. */
  has(kind: Kind): boolean;
}

/** The last tier of typos, in which every term may have all that it is allowed. */
const MANY_TYPOS = 3;

/** With so many letters, a whole later word ranks above the name's beginning. With one fewer, the last word does. */
const TELLING_WORD = 4;

/** Four consonants in a row. A lone word that has them is likelier nonsense than worth a guess. */
const UNSAYABLE = /[b-df-hj-np-tv-xz]{4}/i;

/** The matches of a kind that meet a condition. */
const only = (kind: Kind, isKept: (found: Found, entry: Entry) => boolean): Kind => ({
  ...kind,
  find(entry) {
    const found = kind.find(entry);
    return found && isKept(found, entry) ? found : undefined;
  },
});

/** The later words that count while a word may go on: "and" leads to Andorra sooner than to Trinidad and Tobago. */
function tellingWords({ phrase }: Query, kinds: PhraseKinds): Kind[] {
  const { length } = phrase.letters;
  if (phrase.isNumber) return [kinds.laterWords];
  if (length >= TELLING_WORD) return [kinds.laterWords, kinds.nearlyWholeWords];
  if (length < TELLING_WORD - 1) return [];
  return [only(kinds.laterWords, ({ spans }, { nameEnd }) => spans[0]![1] === nameEnd)];
}

/** Every term is a word, or begins one. */
function* plainTiers({ index, query, has }: Search, kinds: PhraseKinds): Generator<Tier> {
  const { phrase, terms } = query;
  const hasKeywords = index.keywords.length > 0;
  const firstWords = terms.length > 1 ? [kinds.firstWords, nameInOtherWords(query)] : [kinds.firstWords];
  yield [kinds.wholeName];
  const isKeyword = hasKeywords && has(kinds.wholeKeyword);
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
  if (terms.length > 1 || hasKeywords || phrase.forms.length > 0) yield [everyTerm(query, BEGINS)];
}

/** The query is spelt right, but run together, abbreviated or inside a word. */
function* looseTiers({ index, query, dropWeak, best }: Search, kinds: PhraseKinds): Generator<Tier> {
  const { letters } = query.phrase;
  if (query.terms.length > 1 || letters.length === 1) {
    yield* [[kinds.inside], [kinds.respaced], [everyTerm(query, SPELT_OUT)]];
    return;
  }
  yield [kinds.respaced];
  yield [only(kinds.initials, ({ cost }) => cost < MISSED_WORD)];
  yield [kinds.inside];
  if (dropWeak && best()?.isWhole) return;
  const isConsonants = lacksVowels(asWord(letters), 1);
  yield isConsonants ? [kinds.consonants, kinds.initials] : [kinds.initials];
  if (isConsonants) yield [everyTerm(query, SHORTENED)];
  if (index.keywords.length > 0) yield [only(everyTerm(query, INSIDE), ({ spans }) => spans.length === 0)];
}

/** A tier for each number of typos. Beside a close match a far one is noise, so none has two more than the best. */
function* typoTiers({ query, dropWeak, best, has }: Search): Generator<Tier> {
  const { phrase, terms } = query;
  const isOneWord = terms.length === 1;
  const allowed = terms.reduce((sum, { typos }) => sum + typos, 0);
  for (let typos = 1; typos <= Math.min(MANY_TYPOS, Math.max(allowed, phrase.typos)); typos++) {
    const closer = best();
    // A long word that is still being typed may begin one name by chance and another but for a slip.
    const isInDoubt = isOneWord && typos === 1 && phrase.typos > 1 && !closer?.isWhole;
    if (!closer || !dropWeak || isInDoubt) {
      const words = everyTerm(query, isOneWord ? BEGINS : SPELT_OUT, typos < MANY_TYPOS ? typos : allowed);
      const tier =
        isOneWord || typos > phrase.typos ? [words] : [misspeltPhrase(query, typos, typos > 1), words];
      // A far-fetched reading of every term must not hide the plain reading of the first: Sano, Japan is not San Juan.
      if (!isOneWord && !closer && typos > 1 && tier.some(has)) tier.push(leadingName(query));
      yield tier;
    } else if (typos <= phrase.typos) {
      yield [misspeltPhrase(query, typos, isOneWord || closer.isWhole || typos > 1)];
    }
    if (closer) return;
  }
}

/** One word seldom means a whole name of two letters, but it may mean part of one, as road does in Oak Rd. */
const isPartOfName = ({ spans: [span] }: Found, { start, nameEnd }: Entry) =>
  !!span && span[1] - span[0] < nameEnd - start;

/** The loosest readings, most of them only for when nothing else was found. */
function* guessingTiers({ index, query, allowsTypos, dropWeak, best }: Search): Generator<Tier> {
  const { phrase, terms, typed } = query;
  const isOneWord = terms.length === 1;
  if ((dropWeak && best()) || (isOneWord && UNSAYABLE.test(typed))) return;
  if (isOneWord) yield [only(everyTerm(query, SPELT_OUT), isPartOfName)];
  if (!best()) yield [someTerms(query, allowsTypos, index.idAt.length, dropWeak)];
  if (isOneWord || (dropWeak && best())) return;
  yield [everyTerm(query, BARELY_INSIDE)];
  if (allowsTypos && phrase.typos > 0 && !best()) yield [everyTerm({ ...query, terms: [phrase] }, BEGINS, 2)];
}

export function* tiersOf(search: Search): Generator<Tier> {
  const { query, allowsTypos, dropWeak, best } = search;
  const { terms, marked } = query;
  if (terms.length === 0) return yield [asWritten(query)];

  const kinds = phraseKinds(query);
  if (marked.length > 0) {
    for (const tier of plainTiers(search, kinds))
      yield tier.map((kind) => only(kind, (_, entry) => holdsMarked(query, entry)));
  }
  yield* plainTiers(search, kinds);
  yield* looseTiers(search, kinds);
  if (allowsTypos) yield* typoTiers(search);
  yield* guessingTiers(search);

  const closer = best();
  if (!dropWeak || !closer) yield [kinds.scattered];
  else if (terms.length === 1 && query.phrase.isOpen && !closer.isWhole) yield [kinds.closeLetters];
}
