import { setTimeout as pause } from 'node:timers/promises';
import { startCounting } from '../page/startCounting.js';
import { FRAME } from '../page/visit.js';

/** How many milliseconds a list is given to open. */
export const PATIENCE = 30_000;

/** An opening that takes more milliseconds than this is timed once. */
export const SLOW = 5_000;

/** How many milliseconds a page gets to finish loading and compiling, which are not what is timed. */
const SETTLING = 500;

/** Every contender opens on the arrow's `keydown`. A click is less even: some open on the press, ours on the release. */
async function open(page, isByClick) {
  if (!isByClick) await page.focus('[role=combobox]');
  // A person's keys fall anywhere between two frames.
  await pause(SETTLING + Math.random() * FRAME);
  const costOf = await startCounting(page);
  let opening;
  const { cpu } = await costOf(async () => {
    await (isByClick ? Promise.all([page.mouse.down(), page.mouse.up()]) : page.keyboard.down('ArrowDown'));
    opening = await page.evaluate(() => window.bench.lastOpening());
  });
  if (!isByClick) await page.keyboard.up('ArrowDown');
  return { ...opening, cpu };
}

/** An arrow straight after the first frame waits for whatever the opening has put off. */
async function pressNext(page) {
  await page.keyboard.press('ArrowDown');
  return page.evaluate(() => window.bench.lastOpening());
}

/** One visit, in a new browser context: mount, open the list, move in it, close it and open it again. */
export async function visit(browser, url, isByClick) {
  const context = await browser.createBrowserContext();
  try {
    const page = await context.newPage();
    const failure = new Promise((_, reject) => page.on('pageerror', reject));
    await page.goto(url);
    await Promise.race([page.waitForFunction(() => window.bench), failure]);
    const mount = await page.evaluate(() => window.bench.mount);
    const { x, y, width, height } = await (await page.$('#root')).boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);

    const giveUp = pause(SETTLING + PATIENCE, { time: Infinity }, { ref: false });
    const { time, cpu, rowCount } = await Promise.race([open(page, isByClick), failure, giveUp]);
    if (time > SLOW) return { mount, open: time, cpu, rowCount };
    const next = await Promise.race([pressNext(page), failure]);
    await page.keyboard.press('Escape');
    await page.waitForSelector('[role=option]', { hidden: true });
    return {
      mount,
      open: time,
      cpu,
      next: next.time,
      rowCount: Math.max(rowCount, next.rowCount),
      reopen: (await Promise.race([open(page, isByClick), failure])).time,
    };
  } finally {
    await context.close();
  }
}
