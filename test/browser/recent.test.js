import { expect, test } from 'vitest';
import { click, press, type } from './support/act.js';
import { openScenario, rowsOf } from './support/browser.js';

const open = () => openScenario('recent', 'Remembering');

async function submit(page, text) {
  await page.bringToFront();
  await type(page, text);
  await press(page, 'Enter', 'Control+a', 'Backspace');
}

test('two tabs share their recent searches, which outlive a reload and can be removed', async () => {
  const [one, other] = [await open(), await open()];
  await submit(one, 'ferries');
  await expect.poll(() => rowsOf(other)).toEqual(['ferries']);
  await submit(other, 'trains');
  await expect.poll(() => rowsOf(one)).toEqual(['trains', 'ferries']);

  await other.reload();
  await expect.poll(() => rowsOf(other)).toEqual(['trains', 'ferries']);
  await click(other, '.suggestible-input-remove');
  await expect.poll(() => rowsOf(one)).toEqual(['ferries']);
});

test('a double click on a cross removes one search', async () => {
  const page = await open();
  await page.evaluate(() => localStorage.clear());
  for (const text of ['buses', 'ferries', 'trains']) await submit(page, text);
  await click(page, '.suggestible-input-remove', { count: 2 });
  expect(await rowsOf(page)).toEqual(['ferries', 'buses']);
  await page.evaluate(() => localStorage.clear());
});
