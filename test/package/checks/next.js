import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createApp, tarball } from '../support/folders.js';
import { run } from '../support/run.js';
import { tryApp } from '../support/tryApp.js';

const NEXT = 'node_modules/next/dist/bin/next';
const NODE_ENV_NOTICE = /.*non-standard "NODE_ENV".*\n/g;

/** Serves the built app while `visit` runs with its address. The server must print no error. */
async function whileServing(app, env, visit) {
  const server = spawn(process.execPath, [NEXT, 'start', '--hostname', '127.0.0.1', '--port', '0'], {
    cwd: app,
    env: { ...process.env, ...env },
  });
  const closed = once(server, 'close');
  let output = '';
  let errors = '';
  server.stderr.on('data', (text) => (errors += text));
  try {
    await new Promise((resolve, reject) => {
      server.stdout.on('data', (text) => (output += text).includes('Ready') && resolve());
      closed.then(() => reject(new Error(`next start ended early.\n${output}${errors}`)), reject);
    });
    await visit(/http:\/\/127\.0\.0\.1:\d+/.exec(output)[0]);
  } finally {
    server.kill();
    await closed;
  }
  assert.equal(errors.replace(NODE_ENV_NOTICE, ''), '');
}

/** All the code that the built app may send to a browser. */
function scriptsOf(app) {
  const folder = join(app, '.next/static');
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.js'));
  return files.map((file) => readFileSync(join(folder, file), 'utf8')).join('\n');
}

/** A server component of an App Router app imports the package, and the page renders and hydrates silently. */
export async function check() {
  const app = createApp('next', tarball(), '--no-package-lock');
  // On a CI machine, Next.js warns of any app that lacks this folder.
  mkdirSync(join(app, '.next/cache'), { recursive: true });
  // Only React's development build reports attributes that differ between the server and the browser.
  for (const NODE_ENV of ['production', 'development']) {
    const env = { NODE_ENV, NEXT_TELEMETRY_DISABLED: '1' };
    assert.doesNotMatch(
      run(app, process.execPath, [NEXT, 'build'], env).replace(NODE_ENV_NOTICE, ''),
      /warning|⚠/i,
    );
    const scripts = scriptsOf(app);
    assert.ok(scripts.includes('Keine Ergebnisse'), 'The locale in use is not sent to the browser.');
    assert.ok(!scripts.includes('Geen resultaten'), 'An unused locale is sent to the browser.');
    await whileServing(app, env, async (url) => {
      const html = await (await fetch(url)).text();
      assert.equal(html.match(/<input[^>]* role="combobox"/g)?.length, 3);
      assert.match(html, /<output>Vancouver<\/output>/);
      assert.match(html, /aria-label="Ottawa entfernen"/);
      await tryApp(url);
    });
  }
}
