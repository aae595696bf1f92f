// Builds dist/esm and dist/cjs, each with its own type declarations.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build } from 'vite';

rmSync('dist', { recursive: true, force: true });

const require = createRequire(import.meta.url);
const tsc = require.resolve('typescript/bin/tsc');
const flags = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--outDir', 'dist/esm'];
execFileSync(process.execPath, [tsc, ...flags], { stdio: 'inherit' });
cpSync('dist/esm', 'dist/cjs', { recursive: true });
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');

/** One file per source module, so that an app's bundler drops the modules it does not import. */
const buildAs = (format, dir, external) =>
  build({
    configFile: false,
    logLevel: 'warn',
    oxc: { jsx: { development: false } },
    build: {
      target: 'es2022',
      minify: false,
      emptyOutDir: false,
      lib: { entry: ['src/index.ts', 'src/rank/public.ts', 'src/recent/index.ts', 'src/locales/index.ts'] },
      rolldownOptions: {
        external: (id) => external.some((name) => id === name || id.startsWith(`${name}/`)),
        // Kept modules keep their directives, so the warning about 'use client' does not apply.
        checks: { moduleLevelDirective: false },
        output: [
          {
            format,
            dir,
            preserveModules: true,
            preserveModulesRoot: 'src',
            // npm leaves any folder called node_modules out of a package.
            entryFileNames: ({ name }) => `${name.replace(/.*node_modules/, 'vendor')}.js`,
            exports: 'named',
          },
        ],
      },
    },
  });

const { dependencies, peerDependencies } = require('../package.json');
const packages = Object.keys({ ...dependencies, ...peerDependencies });
await buildAs('es', 'dist/esm', packages);

// This one is published only as ESM, which Jest and older Node cannot `require`, so CommonJS gets a copy.
const ESM_ONLY = 'dom-input-range';
await buildAs(
  'cjs',
  'dist/cjs',
  packages.filter((name) => name !== ESM_ONLY),
);
cpSync(join(dirname(require.resolve(ESM_ONLY)), '../LICENSE'), `dist/cjs/vendor/${ESM_ONLY}/LICENSE`);
