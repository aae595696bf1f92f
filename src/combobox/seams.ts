import type { ActionRows, FindByName, ListedRow, Lookup, RowFilter } from '../rows/index.js';

/** Text that stands for several names, as pasted or as ended by a separator. */
export interface NameList {
  text: string;
  /** `'table'` is a paste that is known to come from one. */
  origin: 'typing' | 'paste' | 'table';
  /** Typed after the last separator, and so to stay in the input. */
  rest?: string;
}

/** How tags take text. */
export interface Adder {
  /** The texts to ask a source for, given what is known so far. */
  getTexts: (list: NameList, findByName: FindByName, isAnswered: (text: string) => boolean) => string[];
  /** Adds what it can, and returns the text that is left. */
  add: (list: NameList, lookup: Lookup) => string;
  /** The names that this typing has ended, if any. */
  readTyping: (text: string, inserted: string) => NameList | undefined;
  addsOnLeaving: boolean;
}

/** The values that a field holds, and what choosing and ending text do to them. */
export interface Selection {
  filter?: RowFilter;
  /** The row that `highlightFirst` gives, or -1. Default: the first that can be chosen. */
  findFirst?: (rows: readonly ListedRow[], query: string) => number | undefined;
  adder?: Adder;
  /** A click or an arrow lists everything, as does an empty text. */
  opensOnAll?: boolean;
  /** Tells the suggestion that is the value. Missing while there is none. */
  isChosen?: (suggestion: object) => boolean;
}

/** A part of the text, as `[start, end)`. */
export type TextRange = readonly [start: number, end: number];

/** What is searched for, and the part of the text that a choice replaces. */
export interface Query {
  text: string;
  range: TextRange;
}

/** All that a component can change about the behaviour of the plain input. */
export interface Seams {
  /** Finds the query in the text. Default: all of it. */
  findQuery?: (text: string) => Query;
  actionRows?: ActionRows;
  selection?: Selection;
}

export const queryIn = (text: string, { findQuery }: Seams): Query =>
  findQuery?.(text) ?? { text, range: [0, text.length] };
