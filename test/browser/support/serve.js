// Serves the scenario pages and the demo on loopback for as long as the browser tests run.
// Both are bundled, so that a page loads in a few requests, not hundreds. React stays in development mode, to warn.
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer as createHttpServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build, createServer, preview } from 'vite';
import { alias } from '../../../vite.config.ts';
import { recordProblems } from './webkit/recordProblems.js';

const PAGES = resolve('test/browser/pages');
const RENDERED = resolve('test/browser/support/rendered.js');
const LOOPBACK = { host: '127.0.0.1', port: 0 };

/** Puts the recorder first in each page, as a file so that a strict policy allows it. Only WebKit needs it. */
const recorder = {
  name: 'record-problems',
  buildStart() {
    const source = `if (navigator.vendor.startsWith('Apple')) (${recordProblems})();`;
    this.emitFile({ type: 'asset', fileName: 'recordProblems.js', source });
  },
  transformIndexHtml: () => [{ tag: 'script', attrs: { src: '/recordProblems.js' } }],
};

/** Lets a test ask a page whether React has finished. */
const scheduler = {
  name: 'expose-scheduler',
  transform: {
    filter: { id: /\/main\.[jt]sx$/ },
    handler: (code) =>
      `import { rendered } from ${JSON.stringify(RENDERED)}; window.rendered = rendered; ${code}`,
  },
};

const bundling = (outDir, rolldownOptions) => ({
  logLevel: 'error',
  plugins: [recorder, scheduler],
  define: { 'process.env.NODE_ENV': '"development"' },
  build: { outDir, minify: false, reportCompressedSize: false, rolldownOptions },
});

async function servePages(folder) {
  const input = readdirSync(PAGES).flatMap((file) => (file.endsWith('.html') ? join(PAGES, file) : []));
  const config = { configFile: false, root: PAGES, resolve: { alias }, ...bundling(folder, { input }) };
  await build(config);
  return preview({ ...config, preview: { ...LOOPBACK, headers: { 'Cache-Control': 'max-age=3600' } } });
}

/** The demo's own server answers its API, and the bundle the rest. Both wait for a test that needs them. */
async function serveDemo(folder) {
  const bundle = bundling(join(folder, 'bundle'));
  const start = async () => {
    await build({ root: 'demo', ...bundle });
    const server = { middlewareMode: true, ws: false, watch: null };
    const options = {
      logLevel: 'error',
      cacheDir: join(folder, 'cache'),
      optimizeDeps: { noDiscovery: true },
    };
    return createServer({ root: 'demo', publicDir: bundle.build.outDir, server, ...options });
  };
  let started;
  const server = createHttpServer(async (request, response) => {
    request.url = request.url.replace(/^\/(?=$|\?)/, '/index.html');
    (await (started ??= start())).middlewares(request, response);
  });
  await once(server.listen(LOOPBACK), 'listening');
  return {
    url: `http://${LOOPBACK.host}:${server.address().port}/`,
    async close() {
      server.close().closeAllConnections();
      await (await started)?.close();
    },
  };
}

async function startServers() {
  const scratch = mkdtempSync(join(tmpdir(), 'suggestible-input-'));
  const pages = await servePages(join(scratch, 'pages'));
  const demo = await serveDemo(join(scratch, 'demo'));
  return {
    provided: { scratch, pagesUrl: pages.resolvedUrls.local[0], demoUrl: demo.url },
    async close() {
      await Promise.all([pages.close(), demo.close()]);
      rmSync(scratch, { recursive: true, force: true, maxRetries: 10 });
    },
  };
}

/** Vitest loads this file afresh for each browser's project. They share the first one's servers. */
export default async function serve(project) {
  const isFirst = !globalThis.browserTestServers;
  const { provided, close } = (globalThis.browserTestServers ??= await startServers());
  for (const [name, value] of Object.entries(provided)) project.provide(name, value);
  return isFirst ? close : undefined;
}
