// One browser and one tab serve test after test, because starting them costs more than most tests do.
import { inject } from 'vitest';
import { launchBrowser } from '../../../scripts/launchBrowser.js';
import { createQueries, sourceOf } from './queries.js';
import { launchWebKit } from './webkit/launchWebKit.js';

/** Methods whose effects outlast a page. A tab on which one was called is not used again. */
const LASTING =
  /^(on|once|close|browser|createCDPSession|evaluateOnNewDocument|expose.*|emulate.*|set(?!Viewport).*)$/;

/** No test follows the network, or needs a page that was left to be kept alive. */
const THRIFTY = {
  networkEnabled: false,
  args: inject('browser') === 'chromium' ? ['--disable-back-forward-cache'] : [],
  extraPrefsFirefox: {
    'browser.sessionhistory.max_total_viewers': 0,
    'fission.bfcacheInParent': false,
    'dom.ipc.processPrelaunch.enabled': false,
    'places.history.enabled': false,
  },
};

const tabs = [];
let browser;
let spare;

/** The page errors and console warnings of every tab. */
export const problems = [];

export function getBrowser() {
  const name = inject('browser');
  return (browser ??= name === 'webkit' ? launchWebKit() : launchBrowser(name, THRIFTY));
}

async function createTab() {
  const page = await (await getBrowser()).newPage();
  page.on('pageerror', (error) => problems.push(String(error)));
  page.on('console', (message) => {
    if (['error', 'warn'].includes(message.type())) problems.push(message.text());
  });
  if (inject('browser') === 'webkit') return page;
  return Object.assign(
    page,
    createQueries((script, ...args) => page.evaluate(sourceOf(script, args))),
  );
}

export async function takeTab(viewport) {
  const isPlain = !viewport.hasTouch && !viewport.isMobile;
  const page = (isPlain && spare) || (await createTab());
  if (page === spare) spare = undefined;
  const tab = { page, isReusable: isPlain };
  tabs.push(tab);
  await page.bringToFront();
  await page.setViewport(viewport);

  return new Proxy(page, {
    get(page, name) {
      if (LASTING.test(String(name))) tab.isReusable = false;
      return typeof page[name] === 'function' ? page[name].bind(page) : page[name];
    },
  });
}

/** Leaves a tab as a new one would be: empty, with nothing stored and the pointer in its corner. */
async function empty(page) {
  await page.evaluate(() => {
    if (location.protocol === 'http:') for (const storage of [localStorage, sessionStorage]) storage.clear();
  });
  await page.goto(`${inject('pagesUrl')}empty.html`);
  await page.mouse.move(0, 0);
}

/** Ends a test. One that failed may have left a key or a button held, so none of its tabs is kept. */
export async function releaseTabs(hasPassed) {
  for (const { page, isReusable } of tabs.splice(0)) {
    if (page.isClosed()) continue;
    if (hasPassed && isReusable && !spare) {
      await empty(page);
      spare = page;
    } else {
      await page.close();
    }
  }
}
