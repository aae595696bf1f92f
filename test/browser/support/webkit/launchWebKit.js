// WebKitGTK, behind the part of puppeteer's API that the tests use. Puppeteer itself cannot drive it.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { WebDriver } from 'selenium-webdriver';
import { Executor, HttpClient } from 'selenium-webdriver/http/index.js';
import { waitForServer } from 'selenium-webdriver/http/util.js';
import { findFreePort } from 'selenium-webdriver/net/portprober.js';
import { vi } from 'vitest';
import { startDesktop } from '../desktop.js';
import { createPage } from './createPage.js';

/** The browser's own buttons would keep its window wider than a phone. */
const NARROW_CONTROLS =
  'button, entry, box, toolbar { min-width: 0; padding: 0; margin: 0; border-width: 0 }';

async function startDriver({ env, home, start }) {
  mkdirSync(join(home, '.config/gtk-3.0'), { recursive: true });
  writeFileSync(join(home, '.config/gtk-3.0/gtk.css'), NARROW_CONTROLS);
  // Scrollbars that take up room, as in the other two browsers.
  env.GTK_OVERLAY_SCROLLING = '0';

  const port = await findFreePort('127.0.0.1');
  const address = `http://127.0.0.1:${port}`;
  await start(process.env.WEBKIT_DRIVER_PATH ?? 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`);
  await waitForServer(address, 60_000);
  return WebDriver.createSession(new Executor(new HttpClient(address)), {});
}

export async function launchWebKit() {
  const desktop = await startDesktop();
  const driver = await startDriver(desktop);
  // The first window stays empty, because closing the last one would end the session.
  const firstHandle = await driver.getWindowHandle();
  let current = firstHandle;

  /** WebDriver talks to one window at a time. */
  async function driverOf(handle) {
    if (handle !== current) await driver.switchTo().window(handle);
    current = handle;
    return driver;
  }

  // The search fails if a window closes while it looks, so it may need another try.
  const search = () => desktop.xdotool('search', '--onlyvisible', '--class', 'MiniBrowser');
  const windowsOnScreen = async () => (await vi.waitFor(search, 30_000)).split('\n');

  // The driver shows no tab but the first, and focuses no window. So each page has a window, which we focus.
  async function newPage() {
    const others = await windowsOnScreen();
    await (await driverOf(firstHandle)).switchTo().newWindow('window');
    const handle = (current = await driver.getWindowHandle());
    const window = await driver.wait(async () =>
      (await windowsOnScreen()).find((id) => !others.includes(id)),
    );
    return createPage(
      () => driverOf(handle),
      () => desktop.xdotool('windowactivate', window),
    );
  }

  return { newPage, close: desktop.close };
}
