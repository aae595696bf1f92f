import { execFile, execFileSync, spawn } from 'node:child_process';
import { chownSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

const PORT = 5432; // It only names the socket's file.

/** The data is thrown away, so nothing has to reach the disk. */
const SETTINGS = ['listen_addresses=', `port=${PORT}`, 'fsync=off', 'autovacuum=off'];

/** PostgreSQL refuses to run as root, so root runs it as `nobody`. */
function account() {
  if (process.getuid() !== 0) return undefined;
  const idOf = (flag) => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
  return { uid: idOf('-u'), gid: idOf('-g') };
}

const untilReady = (server) =>
  new Promise((resolve, reject) => {
    let log = '';
    server.stderr.on('data', (text) => (log += text).includes('ready to accept connections') && resolve());
    server.on('error', reject).on('close', () => reject(new Error(`PostgreSQL did not start:\n${log}`)));
  });

/** Starts a temporary server, which listens only on a socket in a private folder. */
export async function startPostgres(programs) {
  const folder = mkdtempSync(join(tmpdir(), 'suggestible-input-pg-'));
  const remove = () => rmSync(folder, { recursive: true, force: true });
  const owner = account();
  const options = { ...owner, cwd: folder, env: { LC_ALL: 'C' } };
  try {
    if (owner) chownSync(folder, owner.uid, owner.gid);
    const setUp = ['-D', 'data', '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--no-sync'];
    await promisify(execFile)(join(programs, 'initdb'), setUp, options);
    const settings = SETTINGS.flatMap((setting) => ['-c', setting]);
    const server = spawn(join(programs, 'postgres'), ['-D', 'data', '-k', folder, ...settings], options);
    const closed = new Promise((resolve) => server.on('close', resolve));
    await untilReady(server);
    return {
      address: { host: folder, port: PORT, ssl: false },
      async stop() {
        server.kill('SIGQUIT');
        await closed;
        remove();
      },
    };
  } catch (error) {
    remove();
    throw error;
  }
}
