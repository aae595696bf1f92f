// Tells the terms that pick out an entry from those that much of the list has.
import type { ListIndex } from '../sieve/listIndex.js';
import { createEntry, MAX_STEPS, moveTo } from './entry.js';
import { BEGINS, OTHER_FORM } from './fits.js';
import { typosFor, type Query, type Term } from './parseQuery.js';
import { placeTerm } from './placeTerm.js';

/** A longer list is judged by this many of its entries, evenly spaced. */
const SAMPLE = 400;

/** A word is common when this share of the entries have it, and at least `FEWEST` do. */
const COMMON = 0.02;
const FEWEST = 3;

/** A word is shared when more than so many entries have it: half of a short list, down to an eighth of the sample. */
const sharedAbove = (size: number) => Math.min(size / 2, 10 + size / 10);

export interface WeighedQuery extends Query {
  /** The terms that are not common, and every number. */
  rare: Term[];
  /** The terms that say nothing about which entry is meant, as mg and example.com do. */
  shared: Term[];
}

/** Sorts a query's terms by how many entries have them. Shared terms earn the others no typos. */
export function weighTerms(index: ListIndex, query: Query): WeighedQuery {
  const { idAt } = index;
  const size = Math.min(SAMPLE, idAt.length);
  const entry = createEntry(index, MAX_STEPS / 10);
  const counts = query.terms.map(() => 0);
  for (let at = 0; at < size && entry.steps > 0; at++) {
    moveTo(entry, idAt[Math.floor((at * idAt.length) / size)]!);
    query.terms.forEach((term, at) => {
      if (placeTerm(entry, term, term.isOpen ? BEGINS : OTHER_FORM, 0, [])) counts[at]!++;
    });
  }

  const isShared = (count: number) =>
    count > sharedAbove(size) && count >= Math.max(2, Math.min(size, FEWEST));
  const telling = query.terms.filter((term, at) => !term.isDomain && !isShared(counts[at]!));
  const terms = query.terms.map((term) => ({ ...term, typos: typosFor(term.letters, telling.length > 1) }));
  return {
    ...query,
    terms,
    phrase: {
      ...query.phrase,
      typos: typosFor(
        telling.flatMap(({ letters }) => letters),
        false,
      ),
    },
    rare: terms.filter((term, at) => term.number || counts[at]! < Math.max(FEWEST, COMMON * size)),
    shared: terms.filter((_, at) => !telling.includes(query.terms[at]!)),
  };
}
