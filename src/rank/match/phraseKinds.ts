// The kinds of match that take the query in one piece.
import * as clues from '../sieve/clues.js';
import { nameAt } from '../sieve/listIndex.js';
import { withClues, type Test } from '../sieve/createSifter.js';
import { symbolsOf } from '../text/spell.js';
import type { Entry } from './entry.js';
import { findConsonants, findInitials, findScattered, SCATTERED } from './findLetters.js';
import * as places from './findPhrase.js';
import type { Query } from './parseQuery.js';
import type { Kind } from './types.js';

export type PhraseKinds = ReturnType<typeof phraseKinds>;

const having = (...all: number[]): Test => [withClues(all)];

export function phraseKinds(query: Query) {
  const { letters } = query.phrase;
  const hasRun = [withClues(clues.runClues(letters))];
  const hasLetters = [withClues(clues.letterClues(letters))];
  const fieldStart = clues.fieldStartClue(letters[0]!);
  const wordStart = clues.wordStartClue(letters[0]!);
  const wordEnd = clues.wordEndClue(letters.at(-1)!);
  const firstBreak = letters.length > clues.SHORT_WORD ? wordEnd : clues.earlyBreakClue(letters.length);
  const asFirstWords = [hasRun, having(firstBreak, fieldStart, wordEnd)];
  const atWordStart = [hasRun, having(wordStart)];

  const findAtStart = (entry: Entry, worst: number) =>
    places.findPhrase(entry, query, entry.start, Math.min(entry.start + 1, entry.nameEnd), worst);
  const findInName = (entry: Entry, worst: number, skipped = 0) =>
    places.findPhrase(entry, query, entry.start + skipped, entry.nameEnd, worst);
  /** The names in which the query's best place is this one. */
  const exactly = (place: number, tests: Test[]): Kind => ({
    tests,
    leastCost: place,
    find(entry) {
      const found = findInName(entry, place);
      return found?.cost === place ? found : undefined;
    },
  });

  return {
    wholeName: {
      tests: asFirstWords,
      longest: letters.length,
      find(entry) {
        const found = findAtStart(entry, places.WHOLE_FIELD);
        // C++ is not the whole name for "c".
        const symbols = found && symbolsOf(nameAt(entry.index, entry.id));
        return !symbols || symbols === query.symbols ? found : undefined;
      },
    },
    firstWords: {
      tests: asFirstWords,
      leastCost: places.FIRST_WORDS,
      find(entry) {
        const found = findAtStart(entry, places.JOINED_WORDS);
        if (found) found.cost = Math.max(found.cost, places.FIRST_WORDS);
        return found;
      },
    },
    laterWords: {
      tests: [hasRun, having(wordEnd, wordStart)],
      leastCost: places.LATER_WORDS,
      find: (entry) => findInName(entry, places.JOINED_WORDS, 1),
    },
    /** Later words that lack only their last letter, and so rank with the name's beginning. */
    nearlyWholeWords: {
      tests: atWordStart,
      leastCost: places.BEGINNING,
      find(entry) {
        const found = findInName(entry, places.LATER_BEGINNING, 1);
        if (!found || found.isWhole || !entry.breaks[found.spans[0]![1] + 1]) return;
        found.cost = places.BEGINNING;
        return found;
      },
    },
    wholeKeyword: {
      tests: [hasRun, having(fieldStart, wordEnd)],
      find: (entry) => places.findPhrase(entry, query, entry.nameEnd, entry.end, places.WHOLE_FIELD),
    },
    beginning: {
      tests: [hasRun, having(fieldStart)],
      leastCost: places.BEGINNING,
      find(entry) {
        const found = findAtStart(entry, places.BEGINNING);
        return found?.isWhole ? undefined : found;
      },
    },
    laterBeginning: exactly(places.LATER_BEGINNING, atWordStart),
    respaced: exactly(places.RESPACED, atWordStart),
    inside: exactly(places.INSIDE, [hasRun]),
    initials: {
      tests: [hasLetters, having(...letters.map(clues.wordStartClue))],
      find: (entry) => findInitials(entry, letters),
    },
    consonants: { tests: [hasLetters, having(fieldStart)], find: (entry) => findConsonants(entry, letters) },
    scattered: { tests: [hasLetters], leastCost: SCATTERED, find: (entry) => findScattered(entry, letters) },
  } satisfies Record<string, Kind>;
}
