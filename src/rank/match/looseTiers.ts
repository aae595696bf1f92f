// The tiers in which the query lies inside a word, is abbreviated, is misspelt or is scattered.
import { hasKnownVowels } from '../text/letters.js';
import type { Entry } from './entry.js';
import { ALL_IN_KEYWORDS } from './findWords.js';
import { BARELY_INSIDE, BEGINS, CUT_OFF, INSIDE, SHORTENED, SPELT_OUT } from './fits.js';
import { only } from './narrowKinds.js';
import type { Query } from './parseQuery.js';
import type { PhraseKinds } from './phraseKinds.js';
import { asWord, lacksVowels } from './shortForms.js';
import type { Found, Search, Tier, Tiers } from './types.js';
import { leadingName, misspeltPhrase } from './typoKinds.js';
import { everyTerm } from './wordKinds.js';

/** The last tier of typos, in which every term may have all that it is allowed. */
export const MANY_TYPOS = 3;

/** A lone word with four consonants in a row is likelier nonsense than worth a guess. */
export const isNonsense = ({ terms, typed }: Query) =>
  terms.length === 1 && /[b-df-hj-np-tv-xz]{4}/i.test(typed);

/** The inside of a word, and then abbreviations. */
export function* partTiers({ index, dropWeak, best }: Search, query: Query, kinds: PhraseKinds): Tiers {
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

/** Fewer typos come first. Beside a close match a far one is noise, so none has two more than the best. */
export function* typoTiers({ dropWeak, best, count }: Search, query: Query): Tiers {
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
      if (!isOneWord && !closer && typos > 1 && tier.some((kind) => count(kind, 1)))
        tier.push(leadingName(query));
      yield tier;
    } else if (typos <= phrase.typos) {
      yield [misspeltPhrase(query, typos, isOneWord || closer.isWhole || typos > 1)];
    }
    if (closer) return;
  }
}

/** One word seldom means a whole name that is an abbreviation, but it may mean part of one, as road does in Oak Rd. */
const isPartOfName = ({ letters, start, nameEnd }: Entry, { spans: [span] }: Found) =>
  span![0] < nameEnd && (span![1] - span![0] < nameEnd - start || !hasKnownVowels(letters[start]!));

/** Any parts of words, or any letters in order. With `dropWeak`, only close letters follow a better match. */
export function* lastTier({ allowsTypos, dropWeak, best }: Search, query: Query, kinds: PhraseKinds): Tiers {
  const { terms, phrase } = query;
  const closer = best();
  if (dropWeak && closer) {
    const isUnfinished = terms.length === 1 && phrase.isOpen && !closer.isWhole;
    if (isUnfinished) yield [only(kinds.scattered, (_, { grade }) => grade === 0)];
    return;
  }
  const tier: Tier = [kinds.scattered];
  if (terms.length > 1) {
    // Shared words match anyway, so beside them a stem or a letter or two would be the only evidence.
    tier.push(everyTerm(query, terms.some(({ isShared }) => isShared) ? CUT_OFF : BARELY_INSIDE));
    if (allowsTypos && !closer) tier.push(everyTerm({ ...query, terms: [phrase] }, BEGINS, 2));
  } else if (!isNonsense(query)) tier.push(only(everyTerm(query, SPELT_OUT), isPartOfName));
  yield tier;
}
