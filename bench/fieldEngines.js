// Engines for entries of `{ name, keywords, weight }`. Each is `entries => query => up to ten entries`, in its most
// forgiving set-up for a query of several words. Only ours can use the weights.
import uFuzzy from '@leeoniya/ufuzzy';
import * as m31 from '@m31coding/fuzzy-search';
import Fuse from 'fuse.js';
import MiniSearch from 'minisearch';
import { createRanker } from '../dist/esm/rank/public.js';
import { LIMIT, ONE_TYPO, topOfUFuzzy } from './engines.js';
import { plain } from './queries.js';

export const allText = ({ name, keywords = [] }) => `${name} ${keywords.join(' ')}`.trim();

export const fieldEngines = {
  createRanker(entries) {
    const ranker = createRanker(entries, {
      getKeywords: ({ keywords }) => keywords,
      getWeight: ({ weight }) => weight,
    });
    return (query) => ranker.search(query, { limit: LIMIT, dropWeak: true }).map(({ item }) => item);
  },

  minisearch(entries) {
    const index = new MiniSearch({ fields: ['name', 'keywords'], processTerm: plain });
    index.addAll(entries.map(({ name, keywords }, id) => ({ id, name, keywords: keywords?.join(' ') })));
    return (query) =>
      index
        .search(query, { prefix: true, fuzzy: 0.2, boost: { name: 2 } })
        .slice(0, LIMIT)
        .map(({ id }) => entries[id]);
  },

  m31(entries) {
    const searcher = m31.SearcherFactory.createDefaultSearcher();
    const textsOf = (id) => [entries[id].name, allText(entries[id])];
    searcher.indexEntities([...entries.keys()], Number, textsOf);
    return (query) =>
      searcher
        .getMatches(new m31.Query(query, LIMIT))
        .matches.slice(0, LIMIT)
        .map(({ entity }) => entries[entity]);
  },

  fuse(entries) {
    const fuse = new Fuse(entries, {
      keys: [{ name: 'name', weight: 2 }, 'keywords'],
      useTokenSearch: true,
      ignoreDiacritics: true,
      threshold: 0.3,
    });
    return (query) => fuse.search(query, { limit: LIMIT }).map(({ item }) => item);
  },

  ufuzzy(entries) {
    const haystack = entries.map(allText).map(plain);
    const searcher = new uFuzzy(ONE_TYPO);
    return (query) => topOfUFuzzy(searcher, haystack, query).map((id) => entries[id]);
  },
};
