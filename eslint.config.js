import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importRules } from './scripts/importRules.js';

const forbidImports = (files, ...group) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ group }] }] },
});

export default defineConfig(
  globalIgnores(['**/dist/', '**/.next/']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ['**/*.{js,jsx,cjs,mjs,ts,tsx}'],
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    plugins: { imports: importRules },
    rules: {
      'imports/no-cycle': 'error',
      'imports/layers': [
        'error',
        {
          components: ['locales', 'popup', 'selection', 'combobox', 'rows', 'rank'],
          locales: ['selection', 'combobox'],
          popup: ['combobox', 'rows', 'rank'],
          selection: ['combobox', 'rows', 'rank'],
          combobox: ['rows', 'recent', 'rank'],
          rows: ['recent', 'rank'],
          recent: ['rank'],
          rank: [],
        },
      ],
    },
  },
  forbidImports(['src/{selection,combobox,rows}/**'], '@floating-ui/*', '@tanstack/*'),
  forbidImports(['src/{rank,recent}/**'], 'react', 'react-dom', '**/useClientLayoutEffect.js'),
);
