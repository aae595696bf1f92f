import { expect, test } from 'vitest';
import { press, search } from './support/act.js';
import { openScenario, rowsOf } from './support/browser.js';
import { POPUP, textOf } from './support/look.js';

/** Presses keys, and has the page translated before each. */
async function pressTranslated(page, ...keys) {
  for (const key of keys) {
    await page.evaluate(() => window.translate());
    await press(page, key);
  }
}

const textsOf = (page, selector) => page.$$eval(selector, (all) => all.map(({ textContent }) => textContent));

test('translated rows, marks, titles and the status keep up with the query', async () => {
  const page = await openScenario('translator', 'Sectioned');
  await search(page, 't');
  await pressTranslated(page, 'o', 'r', 'o', 'n');
  expect((await rowsOf(page))[0]).toBe('Toronto');
  expect((await textsOf(page, 'mark'))[0]).toBe('Toron');
  expect((await textsOf(page, '.suggestible-input-section-title'))[0]).toBe('7 letters');

  await pressTranslated(page, 'x', 'x', 'x');
  expect(await textsOf(page, POPUP)).toEqual(['Nothing']);
  expect(await textsOf(page, '[role=status]')).toEqual(['Nothing']);

  await pressTranslated(page, 'Control+a', 'v', 'ArrowDown', 'Enter');
  expect(await textOf(page)).toBe('Vancouver');
});

test("a source's translated states give way to each other", async () => {
  const page = await openScenario('translator', 'Fetching');
  await search(page, 'v');
  for (const [key, shown] of [
    ['x', 'No results'],
    ['!', 'Could not load suggestions.Retry'],
    ['Backspace', 'No results'],
    ['Backspace', 'Vancouver'],
  ]) {
    await pressTranslated(page, key);
    await expect.poll(() => textsOf(page, POPUP)).toEqual([shown]);
  }
});

test('translated tags come and go', async () => {
  const page = await openScenario('translator', 'Tagging');
  await search(page, 'x');
  await pressTranslated(page, 'y');
  expect(await rowsOf(page)).toEqual(['Add “xy”']);
  await pressTranslated(page, 'ArrowDown', 'Enter', 'v', 'ArrowDown', 'Enter', 'Backspace');
  expect(await textsOf(page, '.suggestible-input-tag')).toEqual(['xy']);
});
