import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { STARTING_THEME, toVariables } from '../../demo/page/themeVariables.ts';
import { readPage, ROOT } from './support/pages.js';

const STYLESHEET = join(ROOT, 'styles/suggestible-input.css');

const countSchemes = (css) => css.replace(/\/\*.*?\*\//gs, '').split('light-dark(').length - 1;

/** A stylesheet after an app's default Vite build. */
async function built(css) {
  const plugin = { name: 'app', resolveId: (id) => id, load: () => css };
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [plugin],
    build: { write: false, rolldownOptions: { input: 'app.css' } },
  });
  return output.find(({ fileName }) => fileName.endsWith('.css')).source;
}

const themeInManual = readPage('docs/styling.md').blocks.find(({ code }) =>
  code.includes('light-dark('),
).code;
const playgroundTheme = `:root { ${toVariables(STARTING_THEME)
  .map((pair) => pair.join(':'))
  .join(';')} }`;

// Lightning CSS turns a plain `light-dark()` into variables that only a `color-scheme` rule of the app's
// own defines. An app with no such rule would lose every colour, and only in production.
test.each([
  ['the stylesheet', readFileSync(STYLESHEET, 'utf8')],
  ["the manual's theme", themeInManual],
  ["the playground's theme", playgroundTheme],
])("the colours of %s survive an app's default Vite build", async (_, css) => {
  const source = await built(css);
  expect(source).not.toContain('--lightningcss-');
  expect(countSchemes(source)).toBe(countSchemes(css));
});
