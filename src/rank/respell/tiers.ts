// The tiers that say how well a query matches as typed, and those in which its other readings are sought.
import type { Entry } from '../match/entry.js';
import { BEGINS, INSIDE } from '../match/fits.js';
import { partTiers, typoTiers } from '../match/looseTiers.js';
import { narrowed, only, withNumbers } from '../match/narrowKinds.js';
import { loosely, type Query } from '../match/parseQuery.js';
import { phraseKinds } from '../match/phraseKinds.js';
import { insideFit } from '../match/placeTerm.js';
import { plainTiers } from '../match/plainTiers.js';
import type { Search, Tier, Tiers } from '../match/types.js';
import { everyTerm } from '../match/wordKinds.js';
import { asWritten, holdsMarked } from '../match/writtenKinds.js';

/** Only so many readings may have typos. Each one more is slow, and is one more chance for nonsense to match. */
const MOST_MISSPELT = 4;

/** A query with fewer letters may not have them at all, as some reading of almost any would nearly match. */
const FEWEST_MISSPELT_LETTERS = 6;

/** Punctuation that may be a letter in another layout: any but a hyphen, or one that a space follows. */
const MAY_BE_LETTER = /(?!-)[\p{P}\p{S}](?!\s)/gu;

/** The matches in these tiers that have the reading's numbers, and its punctuation too. */
function withPunctuation(tiers: Tiers, reading: Query): Tiers {
  const punctuated = { ...reading, marked: loosely(reading.typed).match(MAY_BE_LETTER) ?? [] };
  const hasAll = (entry: Entry) => holdsMarked(punctuated, entry);
  return narrowed(withNumbers(tiers, reading), (kind) => only(kind, hasAll));
}

/** Every term begins a word, and the entry has the punctuation too. So Kurt Fischer is no good match for `k.,f`. */
export function* goodTiers(search: Search, readings: Query[]): Tiers {
  for (const reading of readings) {
    if (reading.terms.length > 0)
      yield* withPunctuation(plainTiers(search, reading, phraseKinds(reading)), reading);
  }
}

/** Every match that needs no typo and leaves no term out. Inside a word it needs the punctuation: `,h` is not iPhone. */
export function* speltRightTiers(search: Search, readings: Query[]): Tiers {
  for (const reading of readings) {
    if (reading.terms.length === 0) return yield [asWritten(reading)];
    const kinds = phraseKinds(reading);
    yield* withNumbers(plainTiers(search, reading, kinds), reading);
    yield* withPunctuation(partTiers(search, reading, kinds), reading);
  }
}

/** The first tier of each, then the second of each, and so on. */
function* sideBySide(all: Tiers[]): Generator<Tier[]> {
  for (;;) {
    const tiers = all.map((one) => one.next()).flatMap(({ done, value }) => (done ? [] : [value]));
    if (tiers.length === 0) return;
    yield tiers;
  }
}

/** The readings spelt right, from the start of a word or inside one. In each tier the likelier reading is first. */
export function* exactTiers(search: Search, readings: Query[]): Tiers {
  function* tiersFor(reading: Query): Tiers {
    const kinds = phraseKinds(reading);
    // A letter or two of some reading lie inside almost any name.
    const inside = insideFit(reading.phrase) <= INSIDE ? [kinds.inside] : [];
    // Most readings are no word at all, which three scans show sooner than every tier would.
    const signs = [everyTerm(reading, BEGINS), kinds.respaced, ...inside];
    if (!signs.some((kind) => search.count(kind, 1))) return;
    yield* plainTiers(search, reading, kinds);
    yield inside;
  }
  const all = readings.map((reading) => withNumbers(tiersFor(reading), reading));
  for (const tiers of sideBySide(all)) yield* tiers;
}

/** The likeliest readings, with typos. Fewer typos come first, in whichever reading. */
export function* misspeltTiers(search: Search, typed: Query, readings: Query[]): Tiers {
  if (!search.allowsTypos || typed.phrase.letters.length < FEWEST_MISSPELT_LETTERS) return;
  const all = readings
    .slice(0, MOST_MISSPELT)
    .map((reading) => withNumbers(typoTiers(search, reading), reading));
  for (const tiers of sideBySide(all)) yield tiers.flat();
}
