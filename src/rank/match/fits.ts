// How a term fits a word, best first. This is also its cost.
export const WHOLE = 0;
/** A plural for its singular or the reverse, or the same number written another way. */
export const OTHER_FORM = 1;
export const BEGINS = 2;
export const RUN_TOGETHER = 3;
/** The term is short for the word. */
export const SHORTENED = 4;
/** The word is short for the term. */
export const SPELT_OUT = 5;
export const INSIDE = 6;
/** The word begins the term, as Ave does avenue and N north. Too many short words would, so it ranks below a typo. */
export const CUT_OFF = 7;
/** The two begin alike and end differently, as Italy and Italian do. */
export const SAME_STEM = 8;
/** A letter or two inside a word. */
export const BARELY_INSIDE = 9;
/** The cost of its typos is added. */
export const MISSPELT = 10;

/** The fewest letters that can stand for a longer word (ave, avenue), or say anything from inside one. */
export const SHORTEST_PART = 3;

/** Where a term lies in an entry's keys. */
export interface Place {
  start: number;
  end: number;
  fit: number;
  cost: number;
  typos: number;
}

export const placed = (start: number, end: number, fit: number): Place => ({
  start,
  end,
  fit,
  cost: fit,
  typos: 0,
});
