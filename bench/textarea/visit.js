import { setTimeout as pause } from 'node:timers/promises';
import { startCounting } from '../page/startCounting.js';
import { textOf } from './workload.js';

/** Milliseconds after each key, in which the page paints and settles. */
const KEY_GAP = 70;

/** Types one case. Resolves to what each key cost, by Chromium's own counters. */
export async function visit(page, { length, runs, hasRows = false }) {
  const text = textOf(length);
  await page.evaluate((text) => window.bench.mount(text), text);
  await page.focus('textarea');
  await page.$eval('textarea', (box) => box.setSelectionRange(box.value.length, box.value.length));
  const costOf = await startCounting(page);

  const keys = [];
  for (const run of runs) {
    let hadRows = false;
    for (const key of run) {
      keys.push(await costOf(() => page.keyboard.press(key).then(() => pause(KEY_GAP))));
      hadRows ||= await page.evaluate(() => document.querySelector('[role=option]') !== null);
    }
    if (hadRows !== hasRows) throw new Error(`"${run}" listed ${hadRows ? 'rows' : 'nothing'}.`);
  }
  if ((await page.$eval('textarea', ({ value }) => value)) !== text + runs.join(''))
    throw new Error('The textarea does not hold what was typed.');
  return keys.slice(runs[0].length);
}
