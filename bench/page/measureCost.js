import { setTimeout as pause } from 'node:timers/promises';

/** Milliseconds after each key, in which the page paints and settles. Nothing of ours runs in it meanwhile. */
const KEY_GAP = 70;

/** One visit. Resolves to what each key cost, by Chromium's own counters. */
export async function measureCost(page, queries) {
  await page.evaluate(() => window.bench.mount());
  await page.focus('input');

  const devtools = await page.createCDPSession();
  // The thread's own clock stands still while another process has the core.
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  async function readCounters() {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  }

  async function press(key) {
    const before = await readCounters();
    await page.keyboard.press(key);
    await pause(KEY_GAP);
    const after = await readCounters();
    return {
      cpu: (after.TaskDuration - before.TaskDuration) * 1000,
      script: (after.ScriptDuration - before.ScriptDuration) * 1000,
      layouts: after.LayoutCount - before.LayoutCount,
      rowCount: await page.evaluate(() => document.querySelectorAll('[role=option]').length),
    };
  }

  const keys = [];
  // The first query is typed twice, and counts only the second time, when any index has been built.
  for (const query of [queries[0], ...queries]) {
    for (const key of query) keys.push(await press(key));
    await page.$eval('input', (input) => input.select());
    await page.keyboard.press('Backspace');
    await pause(KEY_GAP);
  }
  return keys.slice(queries[0].length);
}
