import { setTimeout as pause } from 'node:timers/promises';
import { startCounting } from './startCounting.js';

const FIELD = 'input:not([type=hidden])';

/** Milliseconds after each key, in which the page paints and settles. Nothing of ours runs in it meanwhile. */
const KEY_GAP = 70;

/** One visit. Resolves to what each key cost, by Chromium's own counters. */
export async function measureCost(page, queries) {
  await page.evaluate(() => window.bench.mount());
  await page.focus(FIELD);

  const costOf = await startCounting(page);

  async function press(key) {
    const cost = await costOf(async () => {
      await page.keyboard.press(key);
      await pause(KEY_GAP);
    });
    return {
      ...cost,
      rowCount: await page.evaluate(() => document.querySelectorAll('[role=option]').length),
    };
  }

  const keys = [];
  // The first query is typed twice, and counts only the second time, when any index has been built.
  for (const query of [queries[0], ...queries]) {
    for (const [at, key] of [...query].entries()) keys.push({ ...(await press(key)), isFirst: at === 0 });
    await page.$eval(FIELD, (input) => input.select());
    await page.keyboard.press('Backspace');
    await pause(KEY_GAP);
  }
  return keys.slice(queries[0].length);
}
