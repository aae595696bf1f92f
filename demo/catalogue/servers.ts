import { Dependent } from '../examples/Dependent';
import { OwnFetching } from '../examples/OwnFetching';
import { Pages } from '../examples/Pages';
import { ServerTags } from '../examples/ServerTags';
import { Stream } from '../examples/Stream';
import { ServerSearch } from '../page/ServerSearch';
import { withServer } from '../page/withServer';
import { example } from './entry';

export const servers = [
  example({
    id: 'http',
    title: 'Search a server',
    about:
      'Pass a function in place of the array. Requests are debounced and aborted for you, old rows stay while new ones load, and a failure can be retried. This server is PostgreSQL, which takes some seconds to start.',
    Demo: withServer(ServerSearch),
    files: [
      'examples/HttpSource.tsx',
      'examples/fetchCities.ts',
      'server/searchCities.ts',
      'server/cities.sql',
    ],
    switches: {
      debounce: [150, 0, 600],
      delay: [0, 500, 2000],
      failure: ['none', '500', 'drop'],
      mounted: true,
    },
  }),
  example({
    id: 'pages',
    title: 'Pages',
    about:
      'Return `{ items, next }`, and `next` comes back as `cursor` when the scroll or the keys near the end. On the flaky server each further page fails once.',
    Demo: withServer(Pages),
    files: ['examples/Pages.tsx', 'examples/fetchCities.ts'],
    switches: { delay: [500, 0, 2000], failure: ['none', 'flaky'] },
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
      'The city follows the country. When `sourceKey` changes, the answers so far are void, so no city of the last country can show or be accepted.',
    Demo: withServer(Dependent),
    files: ['examples/Dependent.tsx'],
  }),
  example({
    id: 'own-fetching',
    title: 'TanStack Query',
    about:
      'When your app fetches and caches by itself, pass the array, and set `loading` while it still answers an older query.',
    Demo: withServer(OwnFetching),
    files: ['examples/OwnFetching.tsx'],
    switches: { delay: [500, 0, 2000] },
  }),
  example({
    id: 'server-tags',
    title: 'Pasted tags',
    about:
      'Each pasted name is looked up through the source, and what it does not know stays as text. Try pasting `Oslo, kyoto, Hobbiton, Lima`.',
    Demo: withServer(ServerTags),
    files: ['examples/ServerTags.tsx'],
    switches: { delay: [500, 0, 2000] },
  }),
];
