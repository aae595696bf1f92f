import { keyOf } from '../text/keys.js';
import { codesOf, isNumeric, textOf } from '../text/letters.js';
import { JOINT, symbolsOf } from '../text/spell.js';
import { originsOf } from '../text/spellings.js';
import { parseNumber, type TypedNumber } from './parseNumber.js';

/** A word of a query. */
export interface Term {
  letters: number[];
  /** The break before each letter. */
  breaks: number[];
  /** Its place among the query's terms. */
  position: number;
  /** Whether it may be unfinished: it is the last, and no space has followed it. */
  isOpen: boolean;
  /** Set when it is a number. */
  number: TypedNumber | undefined;
  /** Whether so many entries have it that it picks none out, as with mg. An email's domain always counts as such. */
  isShared: boolean;
  /** The most typos that it may have. */
  typos: number;
  /** Its singulars, or its plural where that does not begin with it. */
  forms: number[][];
}

export interface Query {
  /** As it was typed, but trimmed. */
  typed: string;
  /** The whole query as one term. */
  phrase: Term;
  /** Longest first, so that a short term cannot take the only word that a long one fits. */
  terms: Term[];
  /** The letters that followed it, which an input method has not converted yet. */
  pending: string;
  symbols: string;
  /** The parts that mean more than their letters, as c++ and .pdf do, in the form that `loosely` gives. */
  marked: string[];
}

/** The fewest letters in a term that may have one, two and three typos. */
const LETTERS_FOR_TYPOS = [4, 6, 8];

/** Beside other terms, which must match too, a shorter term may have one. */
const LETTERS_FOR_TYPO_IN_COMPANY = 3;

/** The regular endings of English plurals, each with the ending that it stands for. */
const ENDINGS = [
  ['s', ''],
  ['es', ''],
  ['ies', 'y'],
  ['ves', 'f'],
  ['ves', 'fe'],
  ['y', 'ies'],
  ['f', 'ves'],
  ['fe', 'ves'],
] as const;

const SHORTEST_SINGULAR = 3;

/** The end of an email address, from the character before its @. */
const DOMAIN = /[^\s@]@\S*\s*$/;

/** A number with its sign. It is matched by value, so it is no part of what is `marked`. */
const SIGNED_NUMBER = /[-+−.]*\p{Nd}+/gu;

/** Text as it is written, but for case and character width. */
export const loosely = (text: string) => text.normalize('NFKC').toLowerCase();

function formsOf(letters: number[]): number[][] {
  const word = textOf(letters);
  const forms = [];
  for (const [ending, other] of ENDINGS) {
    if (!word.endsWith(ending)) continue;
    const form = word.slice(0, -ending.length) + other;
    // Only a hiss or an o takes -es: boxes and heroes, but not "cares" for car.
    const isRegular = ending !== 'es' || /[hosxz]$/.test(form);
    if (isRegular && Math.min(word.length, form.length) >= SHORTEST_SINGULAR) forms.push(codesOf(form));
  }
  return forms;
}

/** The most typos that these letters may have, with or without other terms that must match too. */
export function typosFor(letters: number[], hasCompany: boolean): number {
  const count = letters.filter((letter) => !isNumeric(letter)).length;
  const typos = LETTERS_FOR_TYPOS.filter((least) => count >= least).length;
  return hasCompany && count === LETTERS_FOR_TYPO_IN_COMPANY ? 1 : typos;
}

export function parseQuery(text: string, pending = ''): Query {
  const typed = text.trim();
  // A typed space finishes a word. Space on both sides, or of another sort, came with a paste.
  const isOpen = !/^\S[^]*[ \u3000]$/.test(text);
  const origins = originsOf(text);
  const key = keyOf(text);
  const domainAt = text.search(DOMAIN);
  const isAddress = domainAt >= 0;
  /** How many letters come before an address's domain. */
  const ownLength = isAddress ? origins.filter((origin) => origin <= domainAt).length : key.length;

  function toTerm(start: number, end: number, position: number): Term {
    const letters: number[] = [];
    const breaks: number[] = [];
    for (let at = start; at < end; at++) {
      letters.push(key.letters[at]!);
      breaks.push(key.breaks[at]!);
    }
    const isWholeQuery = end - start === key.length;
    const before = text.slice(0, origins[start]);
    const written = text.slice(before.length, origins[end - 1]! + 1);
    const isNumber = letters.length > 0 && letters.every(isNumeric);
    // An address with more than one slip, or with one in a short name, is someone else's.
    const own = letters.slice(0, start < ownLength ? ownLength - start : undefined);
    return {
      letters,
      breaks,
      position,
      isOpen: isOpen && end === key.length,
      number: isNumber ? parseNumber({ letters, breaks }, written, before, isWholeQuery) : undefined,
      isShared: start >= ownLength,
      typos: isAddress ? Math.min(1, typosFor(own, false)) : typosFor(letters, !isWholeQuery),
      forms: formsOf(letters),
    };
  }

  const terms: Term[] = [];
  for (let start = 0, end = 1; end <= key.length; end++) {
    if (key.breaks[end]! < JOINT) continue;
    const term = toTerm(start, end, terms.length);
    const previous = terms.at(-1);
    if (term.number && key.breaks[start] === JOINT && !previous?.number)
      term.number.label = previous?.letters;
    terms.push(term);
    start = end;
  }
  return {
    typed,
    phrase: terms.length === 1 ? terms[0]! : toTerm(0, key.length, 0),
    terms: terms.sort((a, b) => b.letters.length - a.letters.length),
    pending,
    symbols: symbolsOf(typed),
    marked: typed
      .replace(SIGNED_NUMBER, '0')
      .split(/\s+/)
      .filter((part) => /^\p{P}/u.test(part) || symbolsOf(part))
      .flatMap((part) => loosely(part).split('0')),
  };
}
