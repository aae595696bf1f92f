import { setTimeout as pause } from 'node:timers/promises';
import { startCounting } from './startCounting.js';

/** Milliseconds in which a page that has stopped working must stay quiet. Longer than any field's transition. */
const QUIET = 300;

/** Milliseconds of work in that time that still count as quiet. */
const IDLE_WORK = 2;

/** As in shadcn/ui, a class darkens the page and declares no `color-scheme`. */
const THEME = '.dark body { background: #111; color: #eee }';

/** One visit. Resolves to what mounting `count` fields cost, and then what a switch of theme cost. */
export async function measureFields(page, count) {
  await page.addStyleTag({ content: THEME });
  const costOf = await startCounting(page);

  /** Counts what is put off to later frames too. */
  const costUntilQuiet = (action) =>
    costOf(async () => {
      await action();
      while ((await costOf(() => pause(QUIET))).cpu > IDLE_WORK);
    });

  return {
    mount: await costUntilQuiet(() => page.evaluate((count) => window.bench.mount(count), count)),
    theme: await costUntilQuiet(() => page.$eval('html', (html) => html.classList.add('dark'))),
  };
}
