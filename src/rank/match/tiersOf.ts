// The order of the results, as the tiers that a query is tried in. Each is worked out only when it is asked for.
import type { ListIndex } from '../sieve/listIndex.js';
import type { Entry } from './entry.js';
import { MISSED_WORD } from './findLetters.js';
import { ALL_IN_KEYWORDS } from './findWords.js';
import { BARELY_INSIDE, BEGINS, INSIDE, SHORTENED, SHORTEST_PART, SPELT_OUT } from './fits.js';
import { only, withNumbers, withWhole } from './narrowKinds.js';
import type { Query } from './parseQuery.js';
import { phraseKinds, type PhraseKinds } from './phraseKinds.js';
import { asWord, lacksVowels } from './shortForms.js';
import type { Found, Kind, Tier } from './types.js';
import { leadingName, misspeltPhrase } from './typoKinds.js';
import { weighTerms, type WeighedQuery } from './weighTerms.js';
import { everyTerm, nameInOtherWords, someTerms } from './wordKinds.js';
import { asWritten, codeTest, holdsMarked } from './writtenKinds.js';

/** What the tiers depend on. None of it depends on the limit, so a limit only cuts the list. */
export interface Search {
  index: ListIndex;
  allowsTypos: boolean;
  dropWeak: boolean;
  /** The first match of the tiers so far. */
  best(): Found | undefined;
  /** Whether any entry matches in this way. */
  has(kind: Kind): boolean;
}

type Tiers = Generator<Tier>;

/** The last tier of typos, in which every term may have all that it is allowed. */
const MANY_TYPOS = 3;

/** With so many letters, a whole later word ranks above the name's beginning. With one fewer, the last word does. */
const TELLING_WORD = 4;

/** Four consonants in a row. A lone word that has them is likelier nonsense than worth a guess. */
const UNSAYABLE = /[b-df-hj-np-tv-xz]{4}/i;

function* narrowed(tiers: Tiers, narrow: (kind: Kind) => Kind): Tiers {
  for (const tier of tiers) yield tier.map(narrow);
}

/** The later words that count while a word may go on: "and" leads to Andorra sooner than to Trinidad and Tobago. */
function tellingWords({ phrase }: Query, kinds: PhraseKinds): Kind[] {
  const { length } = phrase.letters;
  if (length >= TELLING_WORD) return [kinds.laterWords, kinds.nearlyWholeWords];
  if (length < TELLING_WORD - 1) return [];
  return [only(kinds.laterWords, ({ nameEnd }, { spans }) => spans[0]![1] === nameEnd)];
}

/** Every term is a word, or begins one. */
function* plainTiers({ index, has }: Search, query: Query, kinds: PhraseKinds): Tiers {
  const { phrase, terms } = query;
  const hasKeywords = index.keywords.length > 0;
  const firstWords = terms.length > 1 ? [kinds.firstWords, nameInOtherWords(query)] : [kinds.firstWords];
  yield [kinds.wholeName];
  if (!phrase.isOpen || (hasKeywords && has(kinds.wholeKeyword))) {
    yield* [[...firstWords, kinds.laterWords], hasKeywords ? [kinds.wholeKeyword] : [], [kinds.beginning]];
  } else {
    // The word may go on, so these share a tier, in which a weight can lift Bangkok over Bang Na.
    yield [...firstWords, kinds.beginning, ...tellingWords(query, kinds)];
  }
  yield phrase.letters.length < TELLING_WORD
    ? [kinds.laterWords, kinds.laterBeginning]
    : [kinds.laterBeginning];
  if (terms.length > 1 || hasKeywords || phrase.forms.length > 0 || phrase.number)
    yield [everyTerm(query, BEGINS)];
}

/** The plain tiers: for the entries with the typed symbols, then for those with the whole number, then for all. */
function* exactFirst(search: Search, query: Query, kinds: PhraseKinds): Tiers {
  const plain = () => plainTiers(search, query, kinds);
  const unfinished = query.terms.filter(({ number, isOpen }) => number && isOpen);
  const whole = () => narrowed(plain(), (kind) => withWhole(kind, unfinished));
  const isMarked = (entry: Entry) => holdsMarked(query, entry);
  const hasCode = codeTest(query);
  if (hasCode) yield [only(kinds.wholeName, isMarked), only(kinds.wholeKeyword, hasCode)];
  if (query.marked.length > 0) yield* narrowed(whole(), (kind) => only(kind, isMarked));
  if (unfinished.length > 0) yield* whole();
  yield* plain();
  const isOneWord = query.terms.length === 1 && query.phrase.letters.length > 1;
  const initials = isOneWord ? [only(kinds.initials, (_, { cost }) => cost < MISSED_WORD)] : [];
  yield [kinds.respaced, ...initials];
}

/** The query is spelt right, but lies inside a word or is abbreviated. */
function* looseTiers({ index, dropWeak, best }: Search, query: Query, kinds: PhraseKinds): Tiers {
  const { letters } = query.phrase;
  yield [kinds.inside];
  if (query.terms.length > 1 || letters.length === 1) return yield [everyTerm(query, SPELT_OUT)];
  if (dropWeak && best()?.isWhole) return;
  const tier: Tier = [kinds.initials];
  if (lacksVowels(asWord(letters), 1)) tier.push(kinds.consonants, everyTerm(query, SHORTENED));
  if (index.keywords.length > 0)
    tier.push(only(everyTerm(query, INSIDE), (_, { grade }) => grade === ALL_IN_KEYWORDS));
  yield tier;
}

/** A tier for each number of typos. Beside a close match a far one is noise, so none has two more than the best. */
function* typoTiers({ dropWeak, best, has }: Search, query: Query): Tiers {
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
const isPartOfName = ({ start, nameEnd }: Entry, { spans: [span] }: Found) =>
  span![0] < nameEnd && span![1] - span![0] < nameEnd - start;

/** The loosest readings, most of them only for when nothing else was found. */
function* lastTiers({ dropWeak, best }: Search, query: Query, kinds: PhraseKinds): Tiers {
  const { phrase, terms } = query;
  if (terms.length > 1 && !(dropWeak && best())) yield [everyTerm(query, BARELY_INSIDE)];
  const closer = best();
  if (!dropWeak || !closer) yield [kinds.scattered];
  else if (terms.length === 1 && phrase.isOpen && !closer.isWhole) yield [kinds.closeLetters];
}

export function* tiersOf(search: Search, readings: [Query, ...Query[]]): Tiers {
  const { index, allowsTypos, dropWeak, best } = search;
  const [typed] = readings;
  if (typed.terms.length === 0) return yield [asWritten(typed)];
  const kinds = readings.map(phraseKinds);
  const checked = (tiers: Tiers, query = typed) => narrowed(tiers, (kind) => withNumbers(kind, query));

  for (const [at, reading] of readings.entries())
    yield* checked(exactFirst(search, reading, kinds[at]!), reading);

  const isOneWord = typed.terms.length === 1;
  const query: WeighedQuery =
    isOneWord || best() ? { ...typed, rare: [], shared: [] } : weighTerms(index, typed);
  const some = () => someTerms(query, query.shared, allowsTypos, index.idAt.length, dropWeak);
  const { rare, terms } = query;
  if (
    rare.length < terms.length &&
    rare.some(({ number, letters }) => !number && letters.length > SHORTEST_PART)
  ) {
    yield [withWhole(everyTerm(query, SPELT_OUT, allowsTypos ? MANY_TYPOS : 0), rare)];
    if (!best()) yield [withWhole(some(), rare)];
  }

  for (const [at, reading] of readings.entries())
    yield* checked(looseTiers(search, reading, kinds[at]!), reading);
  if (allowsTypos) yield* checked(typoTiers(search, query));
  if (!(isOneWord && UNSAYABLE.test(typed.typed))) {
    if (isOneWord && !(dropWeak && best())) yield [only(everyTerm(query, SPELT_OUT), isPartOfName)];
    if (!best()) yield [some()];
  }
  yield* checked(lastTiers(search, query, kinds[0]!));
}
