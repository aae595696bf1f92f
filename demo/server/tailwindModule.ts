import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { compile } from 'tailwindcss';
import type { Plugin } from 'vite';

const ID = 'virtual:tailwind';

/** Makes the module `virtual:tailwind`: Tailwind's stylesheet, as text, with the utilities of one example. */
export function tailwindModule(): Plugin {
  let example = '';
  return {
    name: 'tailwind-module',
    configResolved: ({ root }) => void (example = `${root}/examples/InTailwind.tsx`),
    resolveId: (id) => (id === ID ? `\0${ID}` : null),
    async load(id) {
      if (id !== `\0${ID}`) return null;
      this.addWatchFile(example);
      const sheet = createRequire(example).resolve('tailwindcss/index.css');
      const compiler = await compile(await readFile(sheet, 'utf8'));
      const css = compiler.build((await readFile(example, 'utf8')).split(/[\s"]+/));
      // A shadow root ignores `@property`, so Tailwind's fallback for browsers without it must always apply.
      const shadowed = css.replace(/@supports \(\(-webkit-hyphens[^{]*/, '@media all ');
      return { code: `export default ${JSON.stringify(shadowed)};`, map: { mappings: '' } };
    },
  };
}
