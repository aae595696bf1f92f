import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { formatApi, readApi, SNAPSHOT } from '../../scripts/api.js';
import { pages, readPage } from './support/pages.js';

const api = readApi();

test('the public API is the one in the snapshot', () => {
  const advice = 'The public API has changed. If that is meant, run `node scripts/api.js` and commit api.txt';
  expect(formatApi(api), advice).toBe(readFileSync(SNAPSHOT, 'utf8'));
});

describe('the manual', () => {
  const exports = api.entries.flatMap((entry) => entry.exports).filter(({ name }) => name !== 'default');
  const membersOf = (type) => exports.find(({ name }) => name === type).members;
  const styling = Object.values(api.styling).flat();

  const wordsInCode = (text) =>
    (text.match(/`[^`\n]+`/g) ?? []).flatMap((code) => code.match(/[\w-]+/g) ?? []);
  const missing = (names, words) => names.filter((name) => !words.includes(name.replace(/^\./, '')));

  /** What has a row of its own: the names that start a code span in a table's first column. */
  const rowsOf = (page) =>
    (readPage(`docs/${page}.md`).prose.match(/^\|[^|]+/gm) ?? [])
      .flatMap((cell) => cell.match(/`[^`]+`/g) ?? [])
      .map((code) => code.match(/[\w-]+/)?.[0]);

  test.each([
    ['SuggestibleInputProps', ['props']],
    ['Messages', ['props']],
    ['SuggestibleTagsProps', ['tags', 'props']],
    ['TagMessages', ['tags']],
    ['SuggestibleSelectProps', ['select', 'props']],
    ['PieceMessages', ['tags']],
    ['SelectMessages', ['select']],
    ['SuggestibleTextareaProps', ['textarea']],
    ['Trigger', ['textarea', 'props']],
    ['PageMessages', ['props']],
    ['UseSuggestibleInputOptions', ['hook', 'props']],
    ['UseSuggestibleInputResult', ['hook']],
    ['Row', ['hook']],
    ['RecentSearches', ['recent-searches']],
  ])('has a row for each member of %s', (type, where) => {
    expect(membersOf(type)).not.toEqual([]);
    expect(missing(membersOf(type), where.flatMap(rowsOf))).toEqual([]);
  });

  test('names every export, and every member of one', () => {
    const names = exports.flatMap(({ name, members }) => [name, ...members]);
    const words = pages
      .filter(({ path }) => !path.includes('migration'))
      .flatMap(({ prose }) => wordsInCode(prose));
    expect(missing(names, words)).toEqual([]);
  });

  test('has a row for every class, data attribute and variable', () => {
    expect(missing(styling, rowsOf('styling'))).toEqual([]);
  });

  test('names no class or variable that does not exist', () => {
    const texts = pages.flatMap(({ prose, blocks }) => [prose, ...blocks.map(({ code }) => code)]);
    const named = texts.join('\n').match(/(\.suggestible-input|--suggestible)-\w[\w-]*/g);
    expect(named.filter((name) => !styling.includes(name))).toEqual([]);
  });
});
