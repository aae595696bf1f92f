// Each engine is `names => query => up to ten names`, set up the way its manual advises.
import uFuzzy from '@leeoniya/ufuzzy';
import * as m31 from '@m31coding/fuzzy-search';
import { Searcher } from 'fast-fuzzy';
import Fuse from 'fuse.js';
import fuzzysort from 'fuzzysort';
import { matchSorter } from 'match-sorter';
import MiniSearch from 'minisearch';
import { createClassicRanker, createRanker } from '../dist/esm/rank/public.js';
import { plain } from './queries.js';

export const LIMIT = 10;

export const ONE_TYPO = { intraMode: 1, intraIns: 1, intraSub: 1, intraTrn: 1, intraDel: 1 };

/** The positions of uFuzzy's best matches, with up to three words in any order. */
export function topOfUFuzzy(searcher, haystack, query) {
  const [found, info, order] = searcher.search(haystack, plain(query), 3, 1e4);
  return order ? order.slice(0, LIMIT).map((at) => info.idx[at]) : (found ?? []).slice(0, LIMIT);
}

/** uFuzzy reads only a to z unless it is given these, which make it slower. */
const ANY_SCRIPT = {
  unicode: true,
  interSplit: "[^\\p{L}\\p{M}\\d']+",
  intraSplit: '\\p{Ll}\\p{Lu}',
  intraBound: '\\p{L}\\d|\\d\\p{L}|\\p{Ll}\\p{Lu}',
  intraChars: "[\\p{L}\\p{M}\\d']",
  intraContr: "'\\p{L}{1,2}\\b",
};

const isLatin = (names) => /[a-z]/.test(names[names.length >> 1]);

const fromRanker = (create) => (names) => {
  const ranker = create(names);
  return (query) => ranker.search(query, { limit: LIMIT, dropWeak: true }).map(({ item }) => item);
};

export const engines = {
  createRanker: fromRanker(createRanker),

  classic: fromRanker(createClassicRanker),

  fuzzysort(names) {
    const targets = fuzzysort.snapshot(names);
    return (query) => fuzzysort.go(query, targets, { limit: LIMIT, threshold: 0 }).map((hit) => hit.target);
  },

  ufuzzy(names) {
    const haystack = names.map(plain);
    const searcher = new uFuzzy({ ...ONE_TYPO, ...(isLatin(haystack) ? {} : ANY_SCRIPT) });
    return (query) => topOfUFuzzy(searcher, haystack, query).map((at) => names[at]);
  },

  m31(names) {
    const config = m31.Config.createDefaultConfig();
    // Any script, with its vowel signs but not its accents.
    config.normalizerConfig.allowCharacter = (c) =>
      /[\p{L}\p{M}\p{N}]/u.test(c) && !/[\u0300-\u036f]/.test(c);
    const searcher = m31.SearcherFactory.createSearcher(config);
    searcher.indexEntities(
      names,
      (name) => name,
      (name) => [name],
    );
    return (query) =>
      searcher
        .getMatches(new m31.Query(query, LIMIT))
        .matches.slice(0, LIMIT)
        .map((hit) => hit.entity);
  },

  minisearch(names) {
    const index = new MiniSearch({ fields: ['name'], processTerm: plain });
    index.addAll(names.map((name, id) => ({ id, name })));
    const options = { prefix: true, fuzzy: 0.25, combineWith: 'AND' };
    return (query) =>
      index
        .search(query, options)
        .slice(0, LIMIT)
        .map((hit) => names[hit.id]);
  },

  'fast-fuzzy'(names) {
    const searcher = new Searcher(names, { keySelector: plain });
    return (query) => searcher.search(plain(query)).slice(0, LIMIT);
  },

  fuse(names) {
    const fuse = new Fuse(names, { ignoreDiacritics: true, threshold: 0.4 });
    return (query) => fuse.search(query, { limit: LIMIT }).map((hit) => hit.item);
  },

  'match-sorter': (names) => (query) => matchSorter(names, query).slice(0, LIMIT),
};
