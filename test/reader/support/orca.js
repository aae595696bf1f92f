// Orca on a desktop of its own. It has no voice here: what it would say is read from its log.
import { once } from 'node:events';
import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as wait } from 'node:timers/promises';
import { vi } from 'vitest';
import { firstLineOf } from '../../browser/support/desktop.js';

/** Orca logs every event that it handles, so a log that has not grown for this long means that it is done. */
const QUIET = 500;

const SPEECH = /SPEECH OUTPUT: '(.*?)' ?(?:voice=\w+)? ?(?:\{.*|None)$/gm;

/** All else is as Orca ships. */
const SETTINGS = {
  enableKeyEcho: false,
  sayAllOnLoad: false,
  pageSummaryOnLoad: false,
  enableBraille: false,
  enableSound: false,
};

const CUSTOMIZATIONS = `
import orca.debug, orca.speech
orca.debug.debugFile.reconfigure(line_buffering=True)
orca.speech.init = lambda: None
`;

function configure(home) {
  const folder = join(home, '.local/share/orca');
  mkdirSync(folder, { recursive: true });
  const profiles = { default: { profile: ['Default', 'default'] } };
  const settings = { general: SETTINGS, profiles, pronunciations: {}, keybindings: {} };
  writeFileSync(join(folder, 'user-settings.conf'), JSON.stringify(settings));
  writeFileSync(join(folder, 'orca-customizations.py'), CUSTOMIZATIONS);
}

export async function startOrca({ env, home, start }) {
  configure(home);
  delete env.NO_AT_BRIDGE;
  env.ACCESSIBILITY_ENABLED = '1';
  env.GSETTINGS_BACKEND = 'memory';
  env.DBUS_SESSION_BUS_ADDRESS = await firstLineOf(
    await start('dbus-daemon', '--session', '--print-address'),
  );

  const log = join(home, 'orca.log');
  writeFileSync(log, '');
  const orca = await start('orca', '--debug-file', log);
  const ended = once(orca, 'exit');
  let taken = 0;

  /** What has been said since the last `forget()`, one string for each utterance. */
  const heard = () =>
    [...readFileSync(log).subarray(taken).toString().matchAll(SPEECH)].map(([, words]) => words.trim());

  async function fallSilent() {
    for (let size; size !== statSync(log).size; await wait(QUIET)) size = statSync(log).size;
  }

  await Promise.race([
    vi.waitUntil(() => heard().includes('Screen reader on.'), { timeout: 90_000, interval: 200 }),
    ended.then(() => Promise.reject(new Error('Orca ended at once. Is another one running?'))),
  ]);

  return {
    heard,
    fallSilent,
    forget: () => void (taken = statSync(log).size),
    async close() {
      orca.kill('SIGKILL');
      await ended;
    },
  };
}
