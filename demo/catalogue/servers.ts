import { Dependent } from '../examples/Dependent';
import { OwnFetching } from '../examples/OwnFetching';
import { Stream } from '../examples/Stream';
import { ServerSearch } from '../page/ServerSearch';
import { withServer } from '../page/withServer';
import { example } from './entry';

export const servers = [
  example({
    id: 'http',
    title: 'Search a server',
    about:
      'Pass a function in place of the array. Requests are debounced and aborted for you, old rows stay while new ones load, and a failure can be retried. Return `{ items, next }` for pages, which load as the scroll or the keys near the end; on the flaky server each further one fails once. This server is PostgreSQL, which takes some seconds to start.',
    Demo: withServer(ServerSearch),
    files: [
      'examples/HttpSource.tsx',
      'examples/fetchCities.ts',
      'server/searchCities.ts',
      'server/cities.sql',
    ],
    switches: {
      paged: false,
      debounce: [150, 0, 600],
      delay: [0, 500, 2000],
      failure: ['none', '500', 'drop', 'flaky'],
      mounted: true,
    },
  }),
  example({
    id: 'stream',
    title: 'Local rows first',
    about:
      'An async generator adds each batch under the last, so rows in the page show at once and outlast a server that fails. `getValue` drops a row that comes twice.',
    Demo: withServer(Stream),
    files: ['examples/Stream.tsx'],
    switches: { delay: [500, 0, 2000], failure: ['none', '500'] },
  }),
  example({
    id: 'dependent',
    title: 'Dependent fields',
    about:
      'The cities follow the country: when `sourceKey` changes, the answers so far are void. Each pasted name is looked up through the source, and what it does not know stays as text. Try pasting `Oslo, kyoto, Hobbiton, Lima`.',
    Demo: withServer(Dependent),
    files: ['examples/Dependent.tsx'],
    switches: { delay: [500, 0, 2000] },
  }),
  example({
    id: 'own-fetching',
    title: 'TanStack Query',
    about:
      'When your app fetches and caches by itself, pass the array, and set `loading` while it still answers an older query. Failure and retrying are then yours too.',
    Demo: withServer(OwnFetching),
    files: ['examples/OwnFetching.tsx'],
    switches: { delay: [500, 0, 2000], failure: ['none', '500'] },
  }),
];
