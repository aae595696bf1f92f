import type { ServerResponse } from 'node:http';
import { setTimeout as wait } from 'node:timers/promises';
import type { Plugin } from 'vite';
import { openDatabase, type OpenDatabase } from './openDatabase.ts';
import { searchCities } from './searchCities.ts';

const MAX_DELAY = 10_000;

/** Serves `/api/cities`, as late (`delay`) and as badly (`failure`) as it is asked to. */
export function searchEndpoint(): Plugin {
  let opening: Promise<OpenDatabase> | undefined;
  const failedOnce = new Set<string>();

  /** On a flaky server each further page fails, and comes when the same browser asks again. */
  function shouldFail(params: URLSearchParams, browser?: string) {
    if (params.get('failure') !== 'flaky') return params.get('failure') === '500';
    const attempt = `${browser} ${params}`;
    if (!params.get('cursor') || failedOnce.delete(attempt)) return false;
    failedOnce.add(attempt);
    return true;
  }

  async function answer(params: URLSearchParams, response: ServerResponse) {
    await wait(Math.max(0, Math.min(Number(params.get('delay')) || 0, MAX_DELAY)));
    response.setHeader('Content-Type', 'application/json');
    response.setHeader('Cache-Control', 'no-store');

    if (shouldFail(params, response.req.headers['user-agent']))
      return void response.writeHead(500).end('{"error":"Failed on request"}');
    // The answer is begun first, because browsers quietly repeat a request that got no bytes at all.
    if (params.get('failure') === 'drop') return void response.write('[', () => response.destroy());

    // PostgreSQL takes some seconds to start, so only a request starts it, and the page opens without it.
    const database = await (opening ??= openDatabase());
    if (response.destroyed) return;
    const found = await searchCities(database, params);
    response.writeHead(found.status).end(await found.text());
  }

  return {
    name: 'search-endpoint',
    apply: 'serve',
    configureServer(server) {
      server.middlewares.use('/api/cities', (request, response, next) => {
        answer(new URLSearchParams(request.url?.replace(/^[^?]*/, '')), response).catch(next);
      });
    },
    // Vite calls this when the dev server closes or restarts.
    closeBundle: () =>
      void opening?.then(
        (database) => database.close(),
        () => {},
      ),
  };
}
