// A number and its unit, such as 25 mg, do not say which entry is meant. Units are known by where they stand.
import { isDigit, textOf } from '../text/letters.js';
import { FIELD } from '../text/spell.js';
import { writtenAt, type Entry } from './entry.js';
import { SHORTEST_PART, SPELT_OUT, type Place } from './fits.js';
import type { Term } from './parseQuery.js';

/** A few consonants, as in mcg. */
const SYMBOL = /^[b-df-hj-np-tv-xz]{1,3}$/;

const followsDigit = ({ letters, breaks }: Entry, { start }: Place) =>
  breaks[start] !== FIELD && isDigit(letters[start - 1]!);

const followsNumber = ({ position }: Term, terms: Term[]) =>
  terms.some((other) => other.number && other.position === position - 1);

/**
 * Whether a term is only the unit of the number before it: a symbol, or any word that is shorter than one of the
 * `known` terms. What follows a name's leading number is a street or a title.
 */
export const isUnit = (entry: Entry, place: Place, term: Term, terms: Term[], known: Term[]) =>
  followsDigit(entry, place) &&
  followsNumber(term, terms) &&
  (SYMBOL.test(textOf(term.letters)) ||
    (!isDigit(entry.letters[entry.start]!) &&
      known.some(({ letters }) => letters.length > term.letters.length)));

/** Whether the places are only numbers and units, one of them taken as short for a word: ml for menthol. */
export const misreadsUnit = (entry: Entry, places: Place[], terms: Term[]) =>
  terms.some((term) => places[term.position]!.fit === SPELT_OUT && !followsNumber(term, terms)) &&
  terms.every(({ number, position }) => {
    const place = places[position]!;
    if (number) return true;
    if (place.end - place.start > SHORTEST_PART) return false;
    return followsDigit(entry, place) || writtenAt(entry, place.start, -1, 0) === '/';
  });
