// Opens pages for a test. Any page error or console warning in them fails it.
import { inject } from 'vitest';
import { problems, takeTab } from './tabs.js';

export const isChromium = inject('browser') === 'chromium';
export const isFirefox = inject('browser') === 'firefox';
export const isWebKit = inject('browser') === 'webkit';

/** Variants that differ in our logic and not in what the engine does: all in Chromium, and elsewhere the first. */
export const variants = (all) => (isChromium ? all : all.slice(0, 1));

/** The errors and warnings so far, which then no longer fail the test. */
export const takeProblems = () => problems.splice(0);

/** A blank tab, for the length of the test. */
export const newPage = (viewport = { width: 900, height: 700 }) => takeTab(viewport);

/** Renders one export of a file in `pages/`, with props that survive JSON: `openScenario('basic', 'Basic')`. */
export async function openScenario(file, name, props = {}, viewport) {
  const page = await newPage(viewport);
  await page.goto(
    `${inject('pagesUrl')}?${new URLSearchParams({ file, name, props: JSON.stringify(props) })}`,
  );
  await page.evaluate(async () => {
    while (!('ready' in document.body.dataset)) await new Promise((resolve) => setTimeout(resolve, 5));
  });
  return page;
}

export async function openDemo(viewport) {
  const page = await newPage(viewport);
  await page.goto(inject('demoUrl'));
  await page.waitForSelector('[role=combobox]');
  return page;
}

/** The text of each row on show. */
export const rowsOf = (page) => page.$$eval('[role=option]', (rows) => rows.map((row) => row.textContent));
