import { expect, test } from 'vitest';
import { findFolded } from '../../../src/rank/index.js';

test.each([
  ['New York', 'YORK', 4],
  ['New York', '', 0],
  ['Große Straße', 'strasse', 7],
  ['St. John’s', 'st johns', 0],
  ['Chicago O’Hare', "o'hare", 8],
  ['Saint-Étienne', 'saintetienne', 0],
  ['Saint-Étienne', 'int eti', 2],
  ['Salt & Pepper', 'and pep', 5],
  ['LEGO® City', 'lego city', 0],
  ['ラーメン', 'らーめん', 0],
  ['서울', '성', 0],
  ['یزد', 'يزد', 0],
  ['Room ١٢', '12', 5],
])('%s holds %j at %i', (text, query, position) => {
  expect(findFolded(text, query)).toBe(position);
});

test.each([
  ['Toronto', 'torotno'],
  ['New York', 'wy'],
  ['cat', 'c++'],
  ['cat', '?'],
])('%s does not hold %j', (text, query) => {
  expect(findFolded(text, query)).toBe(-1);
});
