import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';

const folder = new URL('results/', import.meta.url);

const LABELS = {
  m31: '@m31coding',
  ufuzzy: 'uFuzzy',
  minisearch: 'MiniSearch',
  fuse: 'Fuse.js',
  classic: 'classic order',
};

export const labelOf = (engine) => LABELS[engine] ?? engine;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const mean = (values) => values.reduce((a, b) => a + b) / values.length;

export const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

/** Prints `{ row: { column: number } }` to so many decimal places. */
export function print(title, table, places) {
  console.log(`\n${title}`);
  console.table(mapValues(table, (row) => mapValues(row, (value) => Number(value.toFixed(places)))));
}

/** Keeps figures for the chart and the tables. */
export function save(name, figures) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(new URL(`${name}.json`, folder), JSON.stringify(figures, null, 2));
}

/** Keeps `{ table: { engine: figures } }`, along with the figures of engines that only an earlier run scored. */
export function saveEngines(name, tables) {
  const earlier = existsSync(new URL(`${name}.json`, folder)) ? load(name) : {};
  save(
    name,
    mapValues(tables, (table, title) => ({ ...earlier[title], ...table })),
  );
}

export const load = (name) => JSON.parse(readFileSync(new URL(`${name}.json`, folder), 'utf8'));
