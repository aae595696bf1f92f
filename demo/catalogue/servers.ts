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
];
