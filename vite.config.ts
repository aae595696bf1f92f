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

const browserProject = (name: string) => ({
  test: {
    name,
    include: ['test/browser/**/*.test.js'],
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
          testTimeout: 120_000,
          hookTimeout: 180_000,
          expect: { poll: { timeout: 15_000 } },
        },
      },
    ],
  },
});
