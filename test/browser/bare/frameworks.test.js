import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { addStyles, click, press, type } from '../support/act.js';
import { openScenario } from '../support/browser.js';
import { BOOTSTRAP, BULMA, PICO, tailwind3For, tailwindFor } from '../support/frameworks.js';
import { boxOf, row, sideOf, textOf } from '../support/look.js';

const SOURCE = readFileSync('test/browser/pages/frameworks.jsx', 'utf8');

const SHEETS = {
  Bootstrap: BOOTSTRAP,
  'Tailwind 4': await tailwindFor(SOURCE),
  'Tailwind 3': await tailwind3For(SOURCE),
  Bulma: BULMA,
  Pico: PICO,
  'rules for the body': `body { display: grid; gap: 20px; height: 100vh; margin: 0 }
    body > div { min-height: 50vh; margin: 10px } body > :last-child { padding: 9px }
    input + b { color: red }`,
};

/** Runs in the page: the box and every computed style of each of the page's own elements. */
function describePage() {
  for (const animation of document.getAnimations()) animation.finish();
  const { scrollWidth, scrollHeight } = document.documentElement;
  const elements = [...document.querySelectorAll('body, main, main *')]
    .filter((element) => !element.closest('suggestible-layer'))
    .map((element) => {
      const style = getComputedStyle(element);
      // Pico gives a pointer to whatever has `aria-controls`.
      const names = [...style].filter((name) => !name.startsWith('--') && name !== 'cursor');
      const styles = Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]));
      return { tag: element.localName, box: element.getBoundingClientRect().toJSON(), styles };
    });
  // As text, these thousands of values leave the page many times faster.
  return JSON.stringify({ scrollWidth, scrollHeight, elements });
}

async function useForm(form, sheet, isOurs) {
  const page = await openScenario('frameworks', form, { isOurs });
  await addStyles(page, SHEETS[sheet]);
  await type(page, 'to', '#field');
  const typing = JSON.parse(await page.evaluate(describePage));
  if (isOurs) {
    await expect.poll(() => sideOf(page)).toBe('below');
    await click(page, row(1));
    expect(await textOf(page)).toMatch(/^To/);
  }
  await press(page, 'Control+a', 'Backspace');
  await page.mouse.move(0, 0);
  await page.$eval('#field', (field) => field.blur());
  return { typing, closed: JSON.parse(await page.evaluate(describePage)) };
}

test.each([
  ['Bootstrap', 'InputGroup'],
  ['Bootstrap', 'FloatingLabel'],
  ['Tailwind 4', 'Peer'],
  ['Tailwind 4', 'Grid'],
  ['Tailwind 4', 'SpacedDialog'],
  ['Tailwind 4', 'TrimmedDialog'],
  ['Tailwind 3', 'Peer'],
  ['Tailwind 3', 'SpacedDialog'],
  ['Bulma', 'Addons'],
  ['Pico', 'Group'],
  ['rules for the body', 'Sentence'],
])('under %s, every element of %s lies and looks as it does beside a plain input', async (sheet, form) => {
  const plain = await useForm(form, sheet, false);
  expect(await useForm(form, sheet, true)).toEqual(plain);
});

test.each(['Bootstrap', 'Tailwind 3', 'Bulma', 'Pico'])(
  "under %s, a section's rows stay full-width lines",
  async (sheet) => {
    const page = await openScenario('bare', 'Sections');
    await addStyles(page, SHEETS[sheet]);
    await type(page, 'to');
    const [field, first, second] = [
      await boxOf(page, 'input'),
      await boxOf(page, row(1)),
      await boxOf(page, row(2)),
    ];
    expect(second.top).toBeCloseTo(first.bottom, 0);
    expect(first.width).toBeGreaterThan(field.width - 16);
  },
);
