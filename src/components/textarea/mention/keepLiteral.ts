import type { Options } from '../../../combobox/index.js';
import { fold, respellingsOf, type Respell } from '../../../rank/index.js';
import type { Draft, RowFilter } from '../../../rows/index.js';
import { isBetweenWords } from './words.js';

/** A query that has a space, or punctuation at either end, may be part of the sentence: `@ada!`, `:-D`. */
const MAY_BE_PROSE = /\s|^[\p{P}\p{S}]|[\p{P}\p{S}]$/u;

/** Such a key may be a letter in another layout, but `@Иван.` ends a sentence and is not on its way to Иванюк. */
const ENDS_IN_PUNCTUATION = /[\p{P}\p{S}]\s*$/u;

const wordsOf = (text: string) => fold(text).replaceAll('’', "'").match(/\S+/g) ?? [];

function hasAtStart(word: string, term: string): boolean {
  for (let at = word.indexOf(term); at >= 0; at = word.indexOf(term, at + 1))
    if (isBetweenWords(word, at)) return true;
  return false;
}

/** Whether each term begins a word of its own. */
function explains(words: string[], terms: string[]): boolean {
  return terms.every((term) => {
    const at = words.findIndex((word) => hasAtStart(word, term));
    return at >= 0 && words.splice(at, 1);
  });
}

/**
 * The ranker forgives typos, punctuation and spare words, so it finds Ada for `ada!` and `ada thanks`, and Enter
 * would overwrite them. For such a query this keeps only the rows that have all of it, as typed or respelt. The
 * app's own source or ranker is trusted.
 */
export function keepLiteral(query: string, options: Options, respell: Respell): RowFilter | undefined {
  const { suggestions, ranker, getKeywords } = options;
  if (!MAY_BE_PROSE.test(query) || typeof suggestions === 'function' || ranker !== undefined)
    return undefined;
  const readings = [query, ...(ENDS_IN_PUNCTUATION.test(query) ? [] : respellingsOf(query, respell))];
  // The longest go first, so that a short one does not take the only word that suits them.
  const allTerms = readings.map((reading) => wordsOf(reading).sort((a, b) => b.length - a.length));
  const textsOf = ({ name, suggestion }: Draft) =>
    [name, (suggestion && getKeywords?.(suggestion)) ?? []].flat();
  return {
    spare: 0,
    apply: (drafts) =>
      drafts.filter((draft) => allTerms.some((terms) => explains(wordsOf(textsOf(draft).join(' ')), terms))),
  };
}
