import { readFileSync } from 'node:fs';
import pg from 'pg';
import { cityRows } from '../../../demo/server/openDatabase.ts';

/** Smaller towns are left out to load faster, except Norway's, whose tied scores the test of pages needs. */
const SMALLEST = 20_000;

async function connect({ address }, user, database) {
  const client = new pg.Client({ ...address, user, database });
  await client.connect();
  return client;
}

/** A UTF-8 locale that this system has: American English, or else any. */
async function utf8Locale(client) {
  const { rows } = await client.query(`SELECT collctype FROM pg_collation
    WHERE collprovider = 'c' AND collctype ~* 'utf-?8' ORDER BY collctype ~ '^en_US' DESC LIMIT 1`);
  if (rows.length === 0) throw new Error('This system has no UTF-8 locale.');
  return rows[0].collctype;
}

/** Makes a database of the cities under `'C'` or a `'UTF-8'` locale, as an owner who is no superuser. */
export async function openOnServer(server, kind) {
  const name = pg.escapeIdentifier(kind);
  const admin = await connect(server, 'postgres', 'postgres');
  const locale = pg.escapeLiteral(kind === 'C' ? 'C' : await utf8Locale(admin));
  await admin.query(`CREATE USER ${name}`);
  await admin.query(`CREATE DATABASE ${name} OWNER ${name} TEMPLATE template0 LOCALE ${locale}`);
  await admin.end();

  const owner = await connect(server, kind, kind);
  await owner.query(readFileSync('demo/server/cities.sql', 'utf8'));
  await owner.query(
    `INSERT INTO cities (name, country, population) SELECT city[1], city[2], city[3]::integer
      FROM string_to_table($1, E'\\n') AS line, string_to_array(line, E'\\t') AS city
      WHERE city[3]::integer >= $2 OR city[2] = 'Norway'`,
    [await cityRows(), SMALLEST],
  );
  await owner.query('VACUUM ANALYZE cities');
  return { query: (sql, values) => owner.query(sql, values), close: () => owner.end() };
}
