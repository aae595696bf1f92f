import { keyOf } from '../text/keys.js';
import { codesOf, isDigit } from '../text/letters.js';
import { JOINT, symbolsOf } from '../text/spell.js';

/** A word of a query. */
export interface Term {
  letters: number[];
  /** Its place among the query's terms. */
  position: number;
  /** Whether it may be unfinished: it is the last, and no space has followed it. */
  isOpen: boolean;
  isNumber: boolean;
  /** The most typos that it may have. */
  typos: number;
  /** Its singulars, or its plural where that does not begin with it. */
  forms: number[][];
}

export interface Query {
  /** As it was typed, but trimmed. */
  typed: string;
  /** The whole query as one term, and the break before each of its letters. */
  phrase: Term;
  breaks: number[];
  /** Longest first, so that a short term cannot take the only word that a long one fits. */
  terms: Term[];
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

/** Text as it is written, but for case and character width. */
export const loosely = (text: string) => text.normalize('NFKC').toLowerCase();

function formsOf(letters: number[]): number[][] {
  const word = String.fromCharCode(...letters);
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

function toTerm(letters: number[], position: number, isOpen: boolean, leastTypos: number): Term {
  const count = letters.filter((letter) => !isDigit(letter)).length;
  const typos = LETTERS_FOR_TYPOS.filter((least) => count >= least).length;
  return {
    letters,
    position,
    isOpen,
    isNumber: count === 0,
    typos: count >= LETTERS_FOR_TYPO_IN_COMPANY ? Math.max(typos, leastTypos) : 0,
    forms: formsOf(letters),
  };
}

export function parseQuery(text: string): Query {
  const typed = text.trim();
  // A typed space finishes a word. Space on both sides, or of another sort, came with a paste.
  const isOpen = !/^\S[^]*[ \u3000]$/.test(text);
  const key = keyOf(text);

  const letters: number[] = [];
  const breaks: number[] = [];
  const words: number[][] = [];
  for (let at = 0; at < key.length; at++) {
    if (key.breaks[at]! >= JOINT) words.push([]);
    words.at(-1)!.push(key.letters[at]!);
    letters.push(key.letters[at]!);
    breaks.push(key.breaks[at]!);
  }
  const last = words.length - 1;
  const terms = words.map((word, at) => toTerm(word, at, isOpen && at === last, Math.min(last, 1)));
  return {
    typed,
    phrase: last ? toTerm(letters, 0, isOpen, 0) : terms[0]!,
    breaks,
    terms: terms.sort((a, b) => b.letters.length - a.letters.length),
    symbols: symbolsOf(typed),
    marked: typed
      .split(/\s+/)
      .filter((part) => /^\p{P}/u.test(part) || symbolsOf(part))
      .map(loosely),
  };
}
