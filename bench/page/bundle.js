// Production builds: the page that is timed, and each contender alone for its size.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build, preview } from 'vite';

const local = (path) => fileURLToPath(new URL(path, import.meta.url));

const configWith = (options, root = local('app')) => ({
  configFile: false,
  logLevel: 'error',
  root,
  resolve: {
    dedupe: ['react', 'react-dom'],
    alias: {
      'suggestible-input/styles.css': local('../../styles/suggestible-input.css'),
      'suggestible-input/rank': local('../../dist/esm/rank/public.js'),
      'suggestible-input': local('../../dist/esm/index.js'),
    },
  },
  // An isolated page gets timers that count in microseconds.
  preview: {
    host: '127.0.0.1',
    port: 0,
    headers: { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' },
  },
  build: { target: 'esnext', ...options },
});

/** Builds the page in `root` into its dist, and serves it with these cities. */
export async function servePage(cities, options, root) {
  const config = configWith(options, root);
  await build(config);
  writeFileSync(join(config.root, 'dist/cities.json'), JSON.stringify(cities));
  const server = await preview(config);
  return { url: server.resolvedUrls.local[0], close: () => server.close() };
}

/** The bytes that a contender adds to a React app: its scripts and styles, minified and gzipped. */
export async function gzipSize(id) {
  const rolldownOptions = {
    input: local(`app/contenders/${id}.jsx`),
    external: /^react(-dom)?($|\/)/,
    preserveEntrySignatures: 'strict',
  };
  const { output } = await build(configWith({ write: false, rolldownOptions }));
  return output.reduce((sum, file) => sum + gzipSync(file.code ?? file.source, { level: 9 }).length, 0);
}
