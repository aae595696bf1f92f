import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { openDatabase } from '../../demo/server/openDatabase.ts';
import { searchCities } from '../../demo/server/searchCities.ts';
import { readPage } from '../project/support/pages.js';
import { findPostgres, NO_POSTGRES } from './support/findPostgres.js';
import { openOnServer } from './support/openOnServer.js';
import { startPostgres } from './support/startPostgres.js';

/** The demo's table has hardly any name that is not in Latin letters, so these are added to it. */
const OTHER_SCRIPTS = [
  'Москва',
  'Нижний Новгород',
  'Θεσσαλονίκη',
  'Երևան',
  'თბილისი',
  'القاهرة',
  'חיפה',
  'मुंबई',
  'เชียงใหม่',
  '東京',
  '𠮷田',
  'さいたま',
  '서울',
];

const swapsOf = (name) =>
  [...name].slice(1).map((letter, at) => [...name].toSpliced(at, 2, letter, [...name][at]).join(''));

const programs = findPostgres();
let server;
afterAll(() => server?.stop());

async function onServer(locale) {
  if (!programs) throw new Error(NO_POSTGRES);
  server ??= await startPostgres(programs);
  return openOnServer(server, locale);
}

const isSkipped = !programs && process.env.CI !== 'true';
if (isSkipped) console.warn(`The tests on a server are skipped. ${NO_POSTGRES}`);

describe('on PGlite', () => testSearch(openDatabase));
describe.skipIf(isSkipped).each(['C', 'UTF-8'])('on a PostgreSQL server, under a %s locale', (locale) =>
  testSearch(() => onServer(locale)),
);

test.each(['cities.sql', 'searchCities.ts'])('the manual’s recipe is the %s that is tested here', (file) => {
  const blocks = readPage('docs/sources.md').blocks.map(({ code }) => code);
  expect(blocks).toContain(readFileSync(`demo/server/${file}`, 'utf8'));
});

function testSearch(open) {
  let database;
  beforeAll(async () => {
    database = await open();
    await database.query(
      "INSERT INTO cities (name, country, population) SELECT unnest($1::text[]), 'Elsewhere', 100000",
      [OTHER_SCRIPTS],
    );
  }, 120_000);
  afterAll(() => database?.close());

  const ask = (params) => searchCities(database, new URLSearchParams(params));
  const pageOf = async (params) => (await ask(params)).json();
  const placesOf = async (params) =>
    (await pageOf(params)).items.map(({ name, country }) => `${name}, ${country}`);

  /** Every page from a cursor on. */
  async function pagesOf(params) {
    const { items, next } = await pageOf(params);
    return [items, ...(next === null ? [] : await pagesOf({ ...params, cursor: next }))];
  }

  test.each([
    ['torotno', 'Toronto, Canada'],
    ['vancuver', 'Vancouver, Canada'],
    ['new yrok', 'New York City, United States'],
    ['lodnon', 'London, United Kingdom'],
    ['pairs', 'Paris, France'],
    ['olso', 'Oslo, Norway'],
    ['lodz', 'Łódź, Poland'],
    ['  SÃO PAULO ', 'São Paulo, Brazil'],
    ['lon', 'London, United Kingdom'],
    ['s', 'Shanghai, China'],
    ['', 'Shanghai, China'],
  ])('“%s” finds %s first', async (q, place) => {
    expect((await placesOf({ q }))[0]).toBe(place);
  });

  test('any two neighbouring letters of a short name may be swapped', async () => {
    const { rows } = await database.query(
      'SELECT name, country FROM cities WHERE length(name) <= 6 ORDER BY population DESC, id LIMIT 50',
    );
    const missed = [];
    for (const { name, country } of rows) {
      for (const q of swapsOf(name)) {
        if (!(await placesOf({ q, limit: 5 })).includes(`${name}, ${country}`)) missed.push(q);
      }
    }
    expect(rows).toHaveLength(50);
    expect(missed).toEqual([]);
  });

  test.each(OTHER_SCRIPTS)('%s is found whole, begun, in either case and with a swap', async (name) => {
    for (const q of [name, name.slice(0, -1), name.toUpperCase(), name.toLowerCase(), ...swapsOf(name)]) {
      expect(await placesOf({ q, limit: 1 }), q).toEqual([`${name}, Elsewhere`]);
    }
  });

  test.each([
    ['масква', 'Москва'],
    ['новгород', 'Нижний Новгород'],
    ['ΘΕΣ', 'Θεσσαλονίκη'],
    ['θεσαλονικη', 'Θεσσαλονίκη'],
    ['قاهرة', 'القاهرة'],
  ])('“%s” finds %s, as a misspelling or a part does in Latin letters', async (q, name) => {
    expect(await placesOf({ q, limit: 1 })).toEqual([`${name}, Elsewhere`]);
  });

  test('the digits that stand for a letter are not found as digits', async () => {
    const { rows } = await database.query("SELECT plain FROM cities WHERE name = 'Москва'");
    expect(rows[0].plain).toMatch(/^\d+$/);
    expect(await placesOf({ q: rows[0].plain })).toEqual([]);
  });

  test('an exact name comes before a larger city that begins with it', async () => {
    expect(await placesOf({ q: 'san', limit: 2 })).toEqual(['San, Mali', expect.stringMatching(/^San./)]);
  });

  test('a country narrows the search', async () => {
    const places = await placesOf({ q: 'london', country: 'Canada' });
    expect(places[0]).toBe('London, Canada');
    expect(places.filter((place) => !place.endsWith('Canada'))).toEqual([]);
    expect(await placesOf({ country: 'Côte d’Ivoire', limit: 1 })).toEqual(['Abidjan, Côte d’Ivoire']);
  });

  test('pages hold each row once, in one order, whatever their size and however many scores tie', async () => {
    const whole = await pageOf({ q: 'vancuver', limit: 100 });
    expect(whole.next).toBeNull();
    expect((await pagesOf({ q: 'vancuver', limit: 1 })).flat()).toEqual(whole.items);
    expect(await pagesOf({ q: 'vancuver', limit: whole.items.length })).toEqual([whole.items]);

    const { rows } = await database.query('SELECT id, score FROM search_cities($1, $2, null, null, 9999)', [
      '',
      'Norway',
    ]);
    expect(new Set(rows.map(({ score }) => score)).size).toBeLessThan(rows.length / 2);
    const paged = (await pagesOf({ country: 'Norway', limit: 37 })).flat();
    expect(paged.map(({ id }) => id)).toEqual(rows.map(({ id }) => id));
  });

  test('a row added between two pages neither repeats a row nor hides one', async () => {
    const { items } = await pageOf({ q: 'springfeld', limit: 10 });
    const { next } = await pageOf({ q: 'springfeld', limit: 5 });
    await database.query("INSERT INTO cities (name, country, population) VALUES ('Springfeld', 'Utopia', 1)");
    expect((await placesOf({ q: 'springfeld' }))[0]).toBe('Springfeld, Utopia');
    expect((await pageOf({ q: 'springfeld', limit: 5, cursor: next })).items).toEqual(items.slice(5));
  });

  test('quotes, % and _ stay text', async () => {
    expect((await placesOf({ q: "o'fallon" }))[0]).toBe("O'Fallon, United States");
    for (const q of ['%', '_____', '％', '\\', '"', "''"]) expect(await placesOf({ q })).toEqual([]);
    for (const country of ['Can%', 'Canad_', "' OR ''='"]) expect(await placesOf({ country })).toEqual([]);
  });

  test.each(['torotno', 'olso', 'Масква'])(
    '“%s” goes through both indexes, however often it is asked',
    async (q) => {
      async function scans() {
        const sql = `SELECT pg_stat_get_xact_numscans(name::regclass)::integer AS count
      FROM unnest(ARRAY['cities', 'cities_trigrams', 'cities_names']) AS name`;
        return (await database.query(sql)).rows.map(({ count }) => count);
      }
      await database.query('BEGIN');
      const before = await scans();
      for (let time = 0; time < 8; time++) await ask({ q });
      const [wholeTable, trigrams, names] = (await scans()).map((count, at) => count - before[at]);
      await database.query('ROLLBACK');
      expect({ wholeTable, trigrams }).toEqual({ wholeTable: 0, trigrams: 8 });
      expect(names).toBeGreaterThanOrEqual(8);
    },
  );

  test.each([
    ['limit', '0'],
    ['limit', '101'],
    ['limit', '2.5'],
    ['limit', 'ten'],
    ['limit', ''],
    ['cursor', 'undefined'],
    ['cursor', '12-'],
    ['cursor', '1-99999999999'],
    ['q', 'a'.repeat(201)],
    ['q', 'a\0b'],
    ['country', '\0'],
  ])('a bad %s gets a 400 that names it (case %#)', async (name, value) => {
    const response = await ask({ [name]: value });
    expect(response.status).toBe(400);
    expect((await response.json()).error).toMatch(new RegExp(`^${name} takes`));
  });

  test('a query that PostgreSQL refuses is an error, and the next one works', async () => {
    await expect(database.query('SELECT * FROM towns')).rejects.toThrow('"towns" does not exist');
    expect(await placesOf({ q: 'oslo', limit: 1 })).toEqual(['Oslo, Norway']);
  });
}
