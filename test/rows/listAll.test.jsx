import fc from 'fast-check';
import { expect, test } from 'vitest';
import { draftSuggestion } from '../../src/rows/draft.js';
import { takeNamed } from '../../src/rows/entries.js';
import { listAll } from '../../src/rows/listAll.js';
import { placeRows } from '../../src/rows/placeRows.js';

const name = fc.constantFrom('Ada', '1Ada', 'Bo', '', ' ', 0, 7, NaN, null);
const record = fc.record({
  name,
  title: name,
  section: fc.constantFrom('A', 'B', '', null, undefined),
  isOff: fc.constantFrom(true, false, undefined),
  href: fc.constantFrom('/ada', 'javascript:0', '', null),
});
const entries = fc.array(fc.oneof(name, record), { maxLength: 30 });
const readers = fc.record(
  {
    getName: fc.constant(({ title }) => title),
    getSection: fc.constant(({ section }) => section),
    isDisabled: fc.constant(({ isOff }) => isOff),
    getHref: fc.constant(({ href }) => href),
  },
  { requiredKeys: [] },
);

const withoutKeys = (rows) => rows.map((row) => ({ ...row, key: undefined }));

test('listing a whole array at once gives the rows that a search for nothing gives, with unique keys', () => {
  fc.assert(
    fc.property(entries, readers, (entries, readers) => {
      const drafts = takeNamed([entries], Infinity, readers).map((found) => draftSuggestion(found, readers));
      const rows = listAll(entries, readers);
      expect(withoutKeys(rows)).toEqual(withoutKeys(placeRows(drafts, '')));
      expect(new Set(rows.map(({ key }) => key)).size).toBe(rows.length);
    }),
    { seed: 1, numRuns: 500 },
  );
});
