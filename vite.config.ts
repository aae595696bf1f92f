import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const local = (path: string) => fileURLToPath(new URL(path, import.meta.url));

/** The demo and the tests import the package by its name, as its users do, and get the source. */
export const alias = [
  { find: /^suggestible-input$/, replacement: local('src/index.ts') },
  { find: /^suggestible-input\/rank$/, replacement: local('src/rank/public.ts') },
  { find: /^suggestible-input\/recent$/, replacement: local('src/recent/index.ts') },
  { find: /^suggestible-input\/locales$/, replacement: local('src/locales/index.ts') },
  { find: /^suggestible-input\/styles\.css/, replacement: local('styles/suggestible-input.css') },
];

/** These test our own logic or the demo's, which is the same in every engine. */
const IN_ONE_ENGINE = [
  'demo/**',
  'bare/{frameworks,recipes}.test.js',
  'sources/streams.test.js',
  '{load,painted,status,translator}.test.js',
].map((files) => `test/browser/${files}`);

/** A browser or its driver sometimes drops an event or an answer. A fault of ours fails both tries. */
const retry = process.env.CI ? 1 : 0;

const browserProject = (name: string) => ({
  test: {
    name,
    include: ['test/browser/**/*.test.js'],
    exclude: name === 'chromium' ? [] : IN_ONE_ENGINE,
    retry,
    provide: { browser: name },
    globalSetup: 'test/browser/support/serve.js',
    setupFiles: 'test/browser/support/setup.js',
    // Each worker keeps one browser for all its files.
    isolate: false,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 10_000 } },
  },
});

export default defineConfig({
  resolve: { alias },
  test: {
    // The property tests take many times longer on a busy machine.
    testTimeout: 300_000,
    maxWorkers: Math.min(availableParallelism(), 4),
    projects: [
      {
        extends: true,
        test: { name: 'node', include: ['test/{demo,locales,rank,project}/**/*.test.{js,jsx}'] },
      },
      {
        extends: true,
        test: {
          name: 'jsdom',
          include: ['test/{combobox,components,popup,recent,recipes,rows,selection}/**/*.test.{js,jsx}'],
          environment: 'jsdom',
          isolate: false,
          setupFiles: 'test/support/setup.js',
        },
      },
      browserProject('chromium'),
      browserProject('firefox'),
      browserProject('webkit'),
      {
        test: {
          name: 'reader',
          include: ['test/reader/**/*.test.js'],
          globalSetup: 'test/browser/support/serve.js',
          // Orca refuses to run twice at once.
          fileParallelism: false,
          retry,
          testTimeout: 120_000,
          hookTimeout: 180_000,
          expect: { poll: { timeout: 15_000 } },
        },
      },
    ],
  },
});
