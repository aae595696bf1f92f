// How the work of a key grows with the list, counted in reads and never timed.
import fc from 'fast-check';
import { SuggestibleSelect } from 'suggestible-input';
import { expect, test, vi } from 'vitest';
import { createFinder, foldName } from '../../src/rows/names.js';
import { input, typeInto } from '../support/page.jsx';

test('an arrow among equal names goes through the rows a few times, and not once for each', async () => {
  const getValue = ({ id }) => id;
  const suggestions = Array.from({ length: 90 }, (_, id) => ({ id, name: 'Main Street' }));
  const filter = vi.spyOn(Array.prototype, 'filter');
  const { user } = await typeInto('main street', { suggestions, getValue }, SuggestibleSelect);
  filter.mockClear();
  await user.keyboard('{ArrowDown}');
  const passes = filter.mock.contexts.filter(({ length }) => length === suggestions.length).length;
  filter.mockRestore();
  expect(passes).toBeLessThan(suggestions.length / 2);
});

test('the first key under requireChoice does not fold every name', async () => {
  const suggestions = Array.from({ length: 5000 }, (_, at) => `${at % 100 ? 'Žilina' : 'Oslo'} ${at}`);
  const { user } = await typeInto('', { suggestions, requireChoice: true, ranker: false });
  const normalize = vi.spyOn(String.prototype, 'normalize');
  await user.keyboard('o');
  const folds = normalize.mock.calls.length;
  normalize.mockRestore();
  expect(input()).toBeInvalid();
  expect(folds).toBeLessThan(500);
});

test('a name is found exactly when it folds as the text does', () => {
  const pieces = [
    'a',
    'A',
    'é',
    'e\u0301',
    'e',
    'ß',
    'ss',
    'ﬁ',
    'fi',
    'Σ',
    'ς',
    'İ',
    'ı',
    '𝐚',
    '서',
    'ｶﾞ',
    'ガ',
    ' ',
    '\u200b',
    '\u093c',
    '\u094d',
  ];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 3 }).map((parts) => parts.join(''));
  fc.assert(
    fc.property(fc.array(text, { minLength: 50, maxLength: 100 }), text, (names, sought) => {
      const expected = names.filter((name) => foldName(name) && foldName(name) === foldName(sought));
      expect(createFinder(names, {})(sought).map(({ name }) => name)).toEqual(expected);
    }),
    { seed: 1, numRuns: 300 },
  );
});
