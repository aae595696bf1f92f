import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { addStyles, click, press, search } from '../support/act.js';
import { openScenario } from '../support/browser.js';
import { backgroundOf, distance, luminance, textContrast } from '../support/contrast.js';
import { BOOTSTRAP, tailwindFor } from '../support/frameworks.js';
import { INPUT, row, sideOf, textOf } from '../support/look.js';

const MANUAL = readFileSync('docs/styling.md', 'utf8');
const OURS = readFileSync('styles/suggestible-input.css', 'utf8');

const sourceOf = (recipe) => readFileSync(`test/browser/pages/recipes/${recipe}.jsx`, 'utf8');

/** A theme switched by a class, with no `color-scheme`, and our sheet in a layer as the manual says. */
const THEME = `@custom-variant dark (&:is(.dark *));
  @theme inline { --color-input: var(--input); --color-foreground: var(--foreground) }
  :root { --background: oklch(1 0 0); --foreground: oklch(0.15 0 0); --input: oklch(0.9 0 0) }
  .dark { --background: oklch(0.15 0 0); --foreground: oklch(0.98 0 0); --input: oklch(1 0 0 / 15%) }
  body { background: var(--background); color: var(--foreground) }`;

async function useTailwind(page, recipe) {
  await page.$$eval('style, link[rel=stylesheet]', (sheets) => sheets.forEach((sheet) => sheet.remove()));
  await addStyles(page, `${await tailwindFor(sourceOf(recipe), THEME)} @layer components { ${OURS} }`);
}

const STYLES = {
  Bootstrap: (page) => addStyles(page, BOOTSTRAP),
  Tailwind: useTailwind,
  Shadcn: useTailwind,
  Mui: () => {},
};

describe.each(Object.keys(STYLES))('the recipe for %s', (recipe) => {
  test("is the manual's", () => {
    const source = sourceOf(recipe);
    expect(MANUAL).toContain(source.slice(source.indexOf('export function')));
  });

  test.each(['light', 'dark'])('has a list that matches its %s field, and chooses', async (scheme) => {
    const page = await openScenario('recipes', recipe, { scheme }, { width: 420, height: 340 });
    await STYLES[recipe](page, recipe);
    await addStyles(page, 'main { padding: 24px }');
    await page.$eval('html', (html, scheme) => void (html.className = html.dataset.bsTheme = scheme), scheme);
    await search(page, 'to');
    await press(page, 'ArrowDown');

    expect(await sideOf(page)).toBe('below');
    const field = await backgroundOf(page, INPUT);
    expect(luminance(field) < 0.5 ? 'dark' : 'light').toBe(scheme);
    expect(distance(field, await backgroundOf(page, row(2)))).toBeLessThanOrEqual(3);
    for (const position of [1, 2]) expect(await textContrast(page, row(position))).toBeGreaterThan(4.5);

    await search(page, 'ron');
    await click(page, row(1));
    expect(await textOf(page)).toBe('Toronto');
  });
});
