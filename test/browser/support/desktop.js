// A screen in memory with a window manager, for programs that cannot run headless.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** The first line that a program prints. */
export const firstLineOf = async (program) => String(await once(program.stdout, 'data')).trim();

/** Programs that are started on it share `env`, have a home folder of their own, and end with it. */
export async function startDesktop() {
  const home = mkdtempSync(join(tmpdir(), 'home-'));
  const { PATH, TMPDIR } = process.env;
  const env = {
    PATH,
    TMPDIR,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    LANG: 'C.UTF-8',
    NO_AT_BRIDGE: '1',
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
  };
  const programs = [];

  async function start(command, ...args) {
    const program = spawn(command, args, { env, stdio: ['ignore', 'pipe', 'ignore'], detached: true });
    await once(program, 'spawn').catch((cause) => {
      throw new Error(`Could not start ${command}. .ci/run names the packages to install.`, { cause });
    });
    programs.unshift(program);
    return program;
  }

  function close() {
    for (const program of programs.splice(0)) {
      try {
        // The whole group, so that a driver takes its browser with it.
        process.kill(-program.pid, 'SIGTERM');
      } catch (error) {
        if (error.code !== 'ESRCH') throw error;
      }
    }
  }

  // Vitest ends a worker with a signal, and runs no hook first.
  for (const end of ['exit', 'SIGINT', 'SIGTERM']) process.once(end, close);

  const screen = await start('Xvfb', '-displayfd', '1', '-screen', '0', '1600x1200x24', '-noreset');
  env.DISPLAY = `:${await firstLineOf(screen)}`;
  // Without a window manager, no window keeps the focus.
  await start('openbox');

  const xdotool = async (...args) => (await promisify(execFile)('xdotool', args, { env })).stdout.trim();

  return { env, home, start, xdotool, close };
}
