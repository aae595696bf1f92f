import type { Plugin } from 'vite';
import { cityTable } from './cityTable.ts';

const ID = 'virtual:cities';

/** Makes the module `virtual:cities`, which holds the table of cities. */
export function citiesModule(): Plugin {
  return {
    name: 'cities-module',
    resolveId: (id) => (id === ID ? `\0${ID}` : null),
    async load(id) {
      if (id !== `\0${ID}`) return null;
      return { code: `export default ${JSON.stringify(await cityTable())};`, map: { mappings: '' } };
    },
  };
}
