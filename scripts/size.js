// Prints what each import costs an app, minified and gzipped with React left out, and fails over budget.
// It measures dist/, so build first. Names given as arguments limit the run to those rows.
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

const TEXTAREA = /components\/textarea|dom-input-range/;

const LOCALES = Object.keys(await import('../dist/esm/locales/index.js'));

const ENTRIES = [
  {
    name: 'SuggestibleInput',
    from: 'dist/esm/index.js',
    budget: 51_000,
    without: [
      /tags/i,
      /\/selection\/|lookUp/,
      /components\/select/,
      /popup\/window/,
      /tanstack/,
      TEXTAREA,
      /locales/,
    ],
  },
  {
    name: 'SuggestibleTags',
    from: 'dist/esm/index.js',
    budget: 65_000,
    without: [/components\/select/, /popup\/window/, /tanstack/, TEXTAREA],
  },
  {
    name: 'SuggestibleSelect',
    from: 'dist/esm/index.js',
    budget: 78_000,
    without: [/components\/tags/, /addresses|readPaste/, TEXTAREA],
  },
  {
    name: 'SuggestibleTextarea',
    from: 'dist/esm/index.js',
    budget: 55_500,
    without: [/components\/(select|tag)/, /\/selection\//, /popup\/window/, /tanstack/],
  },
  {
    name: 'useSuggestibleInput',
    from: 'dist/esm/index.js',
    budget: 36_000,
    without: [/floating-ui/, /components|popup/],
  },
  { name: 'createRanker', from: 'dist/esm/rank/public.js', budget: 16_000 },
  { name: 'RecentSearches', from: 'dist/esm/recent/index.js', budget: 2_500 },
  ...LOCALES.map((name) => ({
    name,
    from: 'dist/esm/locales/index.js',
    // Japanese alone has both Latin spellings and variant characters.
    budget: name === 'ja' ? 2_500 : 2_000,
    without: [new RegExp(`locales/(?!${name})\\w\\w\\.js`), /combobox|selection/],
  })),
  { name: 'styles.css', from: 'styles/suggestible-input.css', budget: 4_000 },
];

async function bundle({ name, from }) {
  const isCss = from.endsWith('.css');
  const file = JSON.stringify(resolve(from));
  const source = isCss ? `import ${file};` : `export { ${name} } from ${file};`;
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'app',
        resolveId: (id) => (id === 'app' ? '\0app' : null),
        load: (id) => (id === '\0app' ? source : null),
      },
    ],
    build: {
      write: false,
      target: 'esnext',
      cssTarget: 'esnext',
      rolldownOptions: { input: 'app', external: /^react(-dom)?($|\/)/, preserveEntrySignatures: 'strict' },
    },
  });
  const {
    code,
    source: css,
    modules = {},
  } = output.find((part) => part.fileName.endsWith(isCss ? '.css' : '.js'));
  const used = Object.keys(modules).filter((id) => modules[id].renderedLength > 0);
  return {
    bytes: gzipSync(code ?? css, { level: 9 }).length,
    used: used.map((id) => id.slice(process.cwd().length)),
  };
}

const only = process.argv.slice(2);
for (const entry of ENTRIES.filter(({ name }) => only.length === 0 || only.includes(name))) {
  const { bytes, used } = await bundle(entry);
  const unwanted = used.filter((id) => entry.without?.some((pattern) => pattern.test(id)));
  const faults = [
    ...(bytes > entry.budget ? ['over budget'] : []),
    ...unwanted.map((id) => `pulls in ${id}`),
  ];
  console.log(entry.name.padEnd(20), `${bytes} of ${entry.budget} bytes`, faults.join(', '));
  if (faults.length > 0) process.exitCode = 1;
}
