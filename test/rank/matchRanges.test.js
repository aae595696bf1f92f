import { expect, test } from 'vitest';
import { matchRanges } from '../../src/rank/index.js';

const marked = (name, query) => matchRanges(name, query).map((range) => name.slice(...range));

test.each([
  ['Saint-Étienne', 'etien', ['Étien']],
  ['150 Carter Street', 'carter st 150', ['150', 'Carter', 'St']],
  ['Toronto', 'toronto canada', ['Toronto']],
  ['Ada Quill', 'qu payroll', ['Qu']],
])('in %s, %j marks %j', (name, query, parts) => {
  expect(marked(name, query)).toEqual(parts);
});

test('nothing is marked in a name that does not match, or for a query that cannot', () => {
  expect(['paris', '', 'a'.repeat(257)].flatMap((query) => matchRanges('a'.repeat(300), query))).toEqual([]);
});
