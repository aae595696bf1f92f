// Importing this gives a test file Chromium on a screen, with Orca listening to it.
import { afterAll, beforeAll, expect, inject } from 'vitest';
import { launchBrowser } from '../../../scripts/launchBrowser.js';
import { startDesktop } from '../../browser/support/desktop.js';
import { startOrca } from './orca.js';

let desktop;
let orca;
let browser;
let page;

beforeAll(async () => {
  process.env.TMPDIR = inject('scratch');
  desktop = await startDesktop();
  orca = await startOrca(desktop);
  browser = await launchBrowser('chromium', {
    headless: false,
    env: desktop.env,
    defaultViewport: null,
    args: ['--force-renderer-accessibility', `--app=${inject('pagesUrl')}empty.html`],
  });
  [page] = await browser.pages();
});

afterAll(async () => {
  await browser?.close();
  await orca?.close();
  desktop?.close();
});

/** Opens an export of `pages/reader.jsx`, with the focus on the button before its field. */
export async function openScenario(name, props = {}) {
  const query = new URLSearchParams({ file: 'reader', name, props: JSON.stringify(props) });
  await page.goto(`${inject('pagesUrl')}?${query}`);
  await page.waitForSelector('body[data-ready]');
  await orca.fallSilent();
  orca.forget();
  await desktop.xdotool('key', 'Tab');
  await expect.poll(orca.heard).toContainEqual(expect.stringContaining('Before'));
  await orca.fallSilent();
  orca.forget();
  return page;
}

/** Does something, and expects Orca to say these things once each, and nothing else. */
export async function hear(act, ...utterances) {
  // The order is left open, because the status and the focus reach Orca by different ways.
  const heard = () => orca.heard().sort();
  await act();
  await expect.poll(heard).toEqual(utterances.toSorted());
  await orca.fallSilent();
  expect(heard()).toEqual(utterances.toSorted());
  orca.forget();
}

/** Presses a real key, by its name in X11, and expects as `hear` does. */
export const press = (key, ...utterances) => hear(() => desktop.xdotool('key', key), ...utterances);
