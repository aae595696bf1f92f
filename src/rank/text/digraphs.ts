// The letters that are typed as two on a keyboard that lacks them: ä, ö, ü and ø with an e, and å as aa.
import { codesOf } from './letters.js';

export const SECOND_LETTERS = codesOf('ae');
const [A, E] = SECOND_LETTERS;
const E_FOLLOWS = codesOf('aou');

/** Whether a text has such a letter, in either normal form. */
export const hasDigraph = (text: string) => /[äöüøå]|\u0308|\u030a/i.test(text);

/** The text with each such letter followed by the second of its two. */
export const withDigraphs = (text: string) =>
  text
    .normalize()
    .replace(/[äöüø]/gi, '$&e')
    .replace(/å/gi, '$&a');

/** Whether the second of two typed letters could be there only to complete the first. */
export const mayBeDigraph = (first: number, second: number) =>
  (second === E && E_FOLLOWS.includes(first)) || (first === A && second === first);
