import { createRanker } from 'suggestible-input/rank';
import { expect, test, vi } from 'vitest';
import { createEntry } from '../../../src/rank/match/entry.js';

vi.mock('../../../src/rank/match/entry.js', { spy: true });

test.each([
  ['a ', 'aa '],
  ['ﷺ', 'ﷺ'],
  ['1', '11 '],
])('among names of %j, a query of %j stops at the cap on work', (nameUnit, queryUnit) => {
  const names = Array(400).fill(nameUnit.repeat(1024 / nameUnit.length));
  const cap = createEntry({ keys: {} }).steps;
  createRanker(names).search(`${queryUnit.repeat(255 / queryUnit.length)}b`, { limit: 10, dropWeak: true });
  const { steps } = createEntry.mock.results.at(-1).value;
  expect(steps).toBeLessThan(cap / 2);
  expect(steps).toBeGreaterThan(-cap / 4);
});

test('a costly kind of match leaves work for the later ones', () => {
  const names = [...Array(400).fill('a '.repeat(512)), 'Baab'];
  const ranker = createRanker(names);
  expect(ranker.search(`baab ${'aa '.repeat(80)}`, { limit: 1 })[0].item).toBe('Baab');
});

test('a query and its other readings share one cap', () => {
  createEntry.mockClear();
  const ranker = createRanker(['Mill', 'Old Harbour'], { respell: () => ['qqq mill', 'zzz harbuor'] });
  expect(ranker.search('old zzzzzz').map(({ item }) => item)).toContain('Old Harbour');
  expect(createEntry).toHaveBeenCalledOnce();
});
