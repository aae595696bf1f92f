// Builds dist/esm and dist/cjs, each with its own type declarations.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'vite';

rmSync('dist', { recursive: true, force: true });

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const flags = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--outDir', 'dist/esm'];
execFileSync(process.execPath, [tsc, ...flags], { stdio: 'inherit' });
cpSync('dist/esm', 'dist/cjs', { recursive: true });
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');

// One file per source module, so that an app's bundler drops the modules it does not import.
const output = (format, dir) => ({
  format,
  dir,
  preserveModules: true,
  preserveModulesRoot: 'src',
  entryFileNames: '[name].js',
  exports: 'named',
});

await build({
  configFile: false,
  logLevel: 'warn',
  oxc: { jsx: { development: false } },
  build: {
    target: 'es2022',
    minify: false,
    emptyOutDir: false,
    lib: { entry: ['src/index.ts', 'src/rank/public.ts', 'src/recent/index.ts'] },
    rolldownOptions: {
      external: /^(react|react-dom|clsx|@floating-ui|@tanstack)($|\/)/,
      // Kept modules keep their directives, so the warning about 'use client' does not apply.
      checks: { moduleLevelDirective: false },
      output: [output('es', 'dist/esm'), output('cjs', 'dist/cjs')],
    },
  },
});
