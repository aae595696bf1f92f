// The kinds of match that share the tiers of typos with `everyTerm`, but read the name from its start.
import * as clues from '../sieve/clues.js';
import { withClues } from '../sieve/createSifter.js';
import { GAP } from '../text/spell.js';
import { alignTypos, LETTERS_FOR_ANY_TWO_TYPOS } from './alignTypos.js';
import type { Query } from './parseQuery.js';
import { MISSPELT, SHORTEST_PART } from './fits.js';
import { countAlike } from './matchRun.js';
import type { Kind } from './types.js';

/** The cost of two rather unlikely typos. */
const UNLIKELY_TYPOS = 30;

/** The whole name with so many typos, or its beginning with one. Short words get their typos this way. */
export function misspeltPhrase(
  { phrase: { letters, breaks } }: Query,
  typos: number,
  mustBeWhole: boolean,
): Kind {
  const gaps = breaks.filter((before) => before === GAP).length;
  const tests = [[withClues(clues.typoClues(letters), typos)]];
  if (typos > 1 && letters.length < LETTERS_FOR_ANY_TWO_TYPOS)
    tests.unshift([withClues([clues.fieldStartClue(letters[0]!)])]);
  return {
    tests,
    longest: mustBeWhole ? letters.length + typos : undefined,
    find(entry) {
      const { start, nameEnd } = entry;
      const aligned =
        nameEnd - start >= letters.length - typos && alignTypos(entry, letters, start, typos, gaps);
      if (!aligned) return;
      const { cost, end, spaces } = aligned;
      if (end < nameEnd && (spaces || mustBeWhole)) return;
      return { grade: 0, cost: MISSPELT + cost, isWhole: entry.breaks[end]! > 0, spans: [[start, end]] };
    },
  };
}

/** The name is the query's first terms, exactly. */
export function leadingName({ phrase: { letters, breaks } }: Query): Kind {
  return {
    tests: [[withClues([clues.fieldStartClue(letters[0]!)])]],
    longest: letters.length - 1,
    find(entry) {
      const { start, nameEnd } = entry;
      const length = nameEnd - start;
      if (breaks[length] !== GAP || length < SHORTEST_PART || countAlike(entry, letters, start) < length)
        return;
      return { grade: 0, cost: UNLIKELY_TYPOS, isWhole: true, spans: [[start, nameEnd]] };
    },
  };
}
