import { setTimeout as pause } from 'node:timers/promises';
import { seeded } from '../queries.js';
import { busyTime, longestTask, traceTasks } from './traceTasks.js';

export const FRAME = 1000 / 60;

async function press(page, key) {
  await page.keyboard.press(key);
  return page.evaluate(() => window.bench.lastKey());
}

async function erase(page, typed) {
  const text = await page.$eval('input', (input) => (input.select(), input.value));
  if (text !== typed) throw new Error(`Typed "${typed}", but the input holds "${text}".`);
  await press(page, 'Backspace');
}

async function typeQueries(page, queries) {
  const random = seeded(1);
  const keys = [];
  for (const query of queries) {
    for (const key of query) {
      // A person's keys fall anywhere between two frames. With no pause, each would just miss one.
      await pause(random() * FRAME);
      keys.push(await press(page, key));
    }
    await erase(page, query);
  }
  return keys;
}

/** One visit to one contender: mount, focus, one key at once, then the queries. */
export async function visit(page, queries) {
  await page.evaluate(() => window.bench.timeKeys());
  const stopTrace = await traceTasks(page);
  const mount = await page.evaluate(() => window.bench.mount());
  await page.evaluate(() => document.querySelector('input').focus());
  const firstKey = await press(page, queries[0][0]);
  await erase(page, queries[0][0]);
  const keys = await typeQueries(page, queries);
  const tasks = await stopTrace();

  return {
    mount: mount.to - mount.from,
    firstKey: firstKey.to - firstKey.from,
    longestStarting: longestTask(tasks, { from: mount.from, to: firstKey.to }),
    longestTyping: longestTask(tasks, { from: keys[0].from, to: keys.at(-1).to }),
    keys: keys.map((key) => ({
      time: key.to - key.from,
      work: busyTime(tasks, key),
      rowCount: key.rowCount,
    })),
  };
}
