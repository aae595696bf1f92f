// PostgreSQL on a thread of its own, where it cannot hold up the dev server. Node runs this file as it is.
import { readFileSync } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';
import { PGlite } from '@electric-sql/pglite';
import { pg_trgm } from '@electric-sql/pglite/contrib/pg_trgm';
import { unaccent } from '@electric-sql/pglite/contrib/unaccent';

const database = await PGlite.create({ extensions: { pg_trgm, unaccent } });
await database.exec(readFileSync(new URL('cities.sql', import.meta.url), 'utf8'));
await database.query("COPY cities (name, country, population) FROM '/dev/blob'", [], {
  blob: new Blob([workerData]),
});
await database.exec('VACUUM ANALYZE cities');

parentPort.on('message', ({ sql, values, port }) =>
  database.query(sql, values).then(
    ({ rows }) => port.postMessage({ rows }),
    ({ message }) => port.postMessage({ error: message }),
  ),
);
parentPort.postMessage('ready');
