import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openDatabase } from '../../demo/server/openDatabase.ts';
import { searchCities } from '../../demo/server/searchCities.ts';
import { readPage } from '../project/support/pages.js';

let database;
beforeAll(async () => void (database = await openDatabase()), 120_000);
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
  ['lodz', 'Łódź, Poland'],
  ['  SÃO PAULO ', 'São Paulo, Brazil'],
  ['lon', 'London, United Kingdom'],
  ['s', 'Shanghai, China'],
  ['', 'Shanghai, China'],
])('“%s” finds %s first', async (q, place) => {
  expect((await placesOf({ q }))[0]).toBe(place);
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

test('a search goes through the trigram index, however often it is repeated', async () => {
  async function scans() {
    const sql = "SELECT pg_stat_get_xact_numscans('cities_trigrams'::regclass)::integer AS count";
    return (await database.query(sql)).rows[0].count;
  }
  await database.query('BEGIN');
  const before = await scans();
  for (let time = 0; time < 8; time++) await ask({ q: 'torotno' });
  const after = await scans();
  await database.query('ROLLBACK');
  expect(after - before).toBe(8);
});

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

test.each(['cities.sql', 'searchCities.ts'])('the manual’s recipe is the %s that is tested here', (file) => {
  const blocks = readPage('docs/sources.md').blocks.map(({ code }) => code);
  expect(blocks).toContain(readFileSync(`demo/server/${file}`, 'utf8'));
});
