import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';

const BROWSERS = {
  chromium: {
    setting: 'CHROMIUM_PATH',
    commands: ['chromium', 'chromium-browser', 'google-chrome'],
    options: {
      browser: 'chrome',
      ignoreDefaultArgs: ['--hide-scrollbars'],
      args: [
        '--disable-gpu',
        '--disable-quic',
        '--disable-component-update',
        // Chromium's sandbox refuses to start as root, as in most containers.
        ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
      ],
    },
  },
  firefox: { setting: 'FIREFOX_PATH', commands: ['firefox-esr', 'firefox'], options: { browser: 'firefox' } },
};

/** Starts an installed `'chromium'` or `'firefox'`, from PATH or from its setting. It is headless by default. */
export function launchBrowser(name, { args = [], ...overrides } = {}) {
  const { setting, commands, options } = BROWSERS[name];
  const folders = (process.env.PATH ?? '').split(delimiter);
  const executablePath =
    process.env[setting] ??
    commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(existsSync);
  if (!executablePath) throw new Error(`Found no ${name} on PATH. Install it, or set ${setting}.`);
  return puppeteer.launch({
    ...options,
    args: [...(options.args ?? []), ...args],
    executablePath,
    timeout: 120_000,
    ...overrides,
  });
}
