import { createClassicRanker, createRanker } from 'suggestible-input/rank';
import { describe, expect, test, vi } from 'vitest';

const itemsOf = (matches) => matches.map(({ item }) => item);
const search = (items, query, options) => itemsOf(createRanker(items, options).search(query));
const numbered = (length) => Array.from({ length }, (_, at) => `Item ${at}`);

describe('order', () => {
  test('kinds of match come best first, whatever their length', () => {
    const best = [
      'San Jose',
      'San Jose del Monte',
      'Puerto San Jose',
      'Jose Santos',
      'Sanjose',
      'Pisan Joseph',
      'San Joze',
      'Joze Santos',
      'Ajose Pisan',
      'Susan J. Morse',
    ];
    expect(search(best.toReversed(), 'san jose')).toEqual(best);
  });

  test.each([
    ['nyc', ['New York City', 'Lánycsók', 'New York City Hall']],
    ['tor', ['The Old Road', 'Victoria', 'The Old Road House']],
    ['ny', ['New York', 'Albany']],
  ])(
    'all the initials of a name come before the inside of a word, and some of them after: %s',
    (query, best) => {
      expect(search(best.toReversed(), query)).toEqual(best);
    },
  );

  test('within a kind the nearer name comes first, and the given order settles the rest', () => {
    expect(search(['Parkville', 'Parma', 'Paris', 'Park'], 'par')).toEqual([
      'Park',
      'Parma',
      'Paris',
      'Parkville',
    ]);
  });

  test.each([
    ['resume', ['résumé', 'resume']],
    ['résumé', ['resume', 'résumé']],
    ['Polish', ['polish', 'Polish']],
    ['léon', ['Leon', 'Léon']],
    ["we'll", ['well', "we'll"]],
  ])('the spelling %s wins a tie', (query, names) => {
    expect(search(names, query)).toEqual(names.toReversed());
  });

  test('a heavier match comes first within its kind, and never leaves it', () => {
    const weights = { York: -5, Yorkton: 1, Yorkshire: 2, 'New Yorker': 99, Yorker: NaN, Yorks: null };
    const found = search(Object.keys(weights), 'york', { getWeight: (name) => weights[name] });
    expect(found).toEqual(['York', 'Yorkshire', 'Yorkton', 'Yorks', 'Yorker', 'New Yorker']);
  });

  test('a whole keyword ranks between a whole word of a name and the beginning of one, and marks nothing', () => {
    const keywords = {
      Mumbai: ['Bombay', 'Bom Bahia'],
      Explosive: 'bomb',
      'Bombay Beach': [null, 'bomb site'],
    };
    const ranker = createRanker(['Mumbai', 'Atom Bomb', 'Bombay Beach', 'Explosive'], {
      getKeywords: (name) => keywords[name],
    });
    expect(ranker.search('bomb')).toEqual([
      { item: 'Atom Bomb', ranges: [[5, 9]] },
      { item: 'Explosive', ranges: [] },
      { item: 'Bombay Beach', ranges: [[0, 4]] },
      { item: 'Mumbai', ranges: [] },
    ]);
  });
});

describe('typos', () => {
  test.each(['toonto', 'torronto', 'toranto', 'otronto', 'tornot', 'tronot'])(
    '%s finds Toronto, unless typos are off',
    (query) => {
      expect(search(['Toronto'], query)).toEqual(['Toronto']);
      expect(search(['Toronto'], query, { typos: false })).toEqual(query === 'toonto' ? ['Toronto'] : []);
    },
  );

  test('a later word may be misspelt, and so may one of several words in any order', () => {
    expect(search(['Greater Manchester'], 'manhcester')).toHaveLength(1);
    expect(search(['Bank of Nova Scotia'], 'scotai bank')).toHaveLength(1);
  });

  test('a very short query gets none', () => {
    expect(search(['cat', 'act'], 'cta')).toEqual([]);
  });

  test('digits get none, but the words beside them do', () => {
    const rooms = ['Room 1234', 'Room 1243', 'Room 1235', 'Room 124', 'Room 123A'];
    expect(search(rooms, 'room 1234')).toEqual(['Room 1234']);
    expect(search(rooms, 'rooom 1234')).toEqual(['Room 1234']);
    expect(search(['غرفة ١٢٣٤'], 'غرفة ١٢٣٥')).toEqual([]);
  });

  test('a decimal point is not left out', () => {
    expect(search(['1.5 litres', '15 litres'], '15 l')).toEqual(['15 litres']);
  });

  test('a likely slip ranks above an unlikely one', () => {
    expect(search(['miming', 'missing'], 'mising')).toEqual(['missing', 'miming']);
    expect(search(['bald', 'bend'], 'bant')).toEqual([]);
    expect(search(['bank', 'band'], 'bant')).toEqual(['band', 'bank']);
  });

  test('a name two typos away is dropped beside one that matches as typed', () => {
    expect(search(['Taranto'], 'toronto')).toEqual(['Taranto']);
    expect(search(['Taranto', 'Toranto', 'Toronto'], 'toronto')).toEqual(['Toronto', 'Toranto']);
  });

  test('three typos are forgiven only when they are likely ones', () => {
    expect(search(['successful'], 'sucesfull')).toHaveLength(1);
    expect(search(['successful'], 'sqcceksfum')).toHaveLength(0);
  });
});

describe.each([createRanker, createClassicRanker])('input to %o', (create) => {
  const search = (items, query, options) => itemsOf(create(items, options).search(query));

  test('entries come back as they were passed, and those with no usable name are skipped', () => {
    const circular = { name: 'a1' };
    circular.self = circular;
    const items = Object.freeze([
      null,
      undefined,
      {},
      '',
      ' ',
      NaN,
      true,
      { name: {} },
      1,
      Object.freeze(circular),
      { name: 101 },
      'a1',
      'a1',
    ]);
    expect(search(items, '1')).toHaveLength(5);
    expect(search(items, 'a1')).toEqual([circular, 'a1', 'a1']);
    expect(search(items, 'a1')[0]).toBe(circular);
  });

  test('getName reads the name', () => {
    expect(
      search([{ title: 'Oslo', name: 'Bergen' }, null], 'osl', { getName: ({ title }) => title }),
    ).toHaveLength(1);
  });

  test.each(['(', '.*', '[a-', '\\', '<b>', '$&'])('%s is plain text', (query) => {
    expect(search(['abc', `x ${query} y`], query)).toContain(`x ${query} y`);
    expect(search(['zzz'], query)).toEqual([]);
  });

  test('a blank query and an empty list have no matches', () => {
    expect(['', '  ', '\u00a0'].flatMap((query) => search(['a b\u00a0c'], query))).toEqual([]);
    expect(search([], 'toronto')).toEqual([]);
  });

  test.each([
    [0, 0],
    [-1, 0],
    [NaN, 0],
    [2.5, 2],
    [Infinity, 70],
    [undefined, 70],
  ])('a limit of %s gives %i', (limit, count) => {
    expect(create(numbered(70)).search('item', { limit })).toHaveLength(count);
  });

  test('a query over 256 characters is refused without reading the list', () => {
    const getName = vi.fn((name) => name);
    const ranker = create(['a'.repeat(300)], { getName });
    expect(ranker.search('a'.repeat(257))).toEqual([]);
    expect(getName).not.toHaveBeenCalled();
    expect(ranker.search('a'.repeat(256))).toHaveLength(1);
  });

  test('a name is searched in its first 1,024 characters, and returned whole', () => {
    const name = `${'a'.repeat(1023)}x\u0301y${'b'.repeat(100_000)}`;
    expect(create([name]).search('x')).toEqual([{ item: name, ranges: [[1023, 1025]] }]);
    expect(search([name], 'y')).toEqual([]);
  });

  test('a name that folds to many times its length is found', () => {
    expect(search(['ﷺ'.repeat(2000)], 'ﷺ')).toHaveLength(1);
  });

  test('over 2,000,000 entries are refused at once, with the way out', () => {
    expect(() => create(Array(2_000_001))).toThrow(RangeError);
    expect(() => create(Array(2_000_001))).toThrow(/2,000,000.*source/);
    expect(() => create(Array(2_000_000))).not.toThrow();
  });
});

test('the cap on work does not cut a long list of results', () => {
  const names = Array(200_000).fill('Standard part for the assembly line, '.repeat(3));
  expect(createRanker(names).search('standard', { marked: 0 }).length).toBe(names.length);
}, 180_000);

describe('building the index', () => {
  test('creating a ranker reads no entry, and searching reads each once', () => {
    const getName = vi.fn((name) => name);
    const ranker = createRanker(numbered(50), { getName });
    expect(getName).not.toHaveBeenCalled();
    ranker.search('item');
    ranker.search('7');
    expect(getName).toHaveBeenCalledTimes(50);
  });

  test('a short list is ready after one call, however little time it is given', () => {
    expect(createRanker(numbered(2000)).prepare(0)).toBe(true);
  });

  test('a long list is prepared in slices, and a search may cut in after any of them', () => {
    const items = numbered(3000);
    const expected = createRanker(items).search('item 29');
    const sliced = createRanker(items);
    let slices = 1;
    while (!sliced.prepare(0)) slices++;
    expect(slices).toBeGreaterThan(10);
    expect(sliced.search('item 29')).toEqual(expected);

    for (const done of [1, slices >> 1, slices - 2]) {
      const ranker = createRanker(items);
      for (let slice = 0; slice < done; slice++) ranker.prepare(0);
      expect(ranker.search('item 29')).toEqual(expected);
      expect(ranker.prepare(0)).toBe(true);
    }
  });

  test('a callback that throws once loses no entry and doubles none', () => {
    const getWeight = vi
      .fn()
      .mockReturnValueOnce(0)
      .mockImplementationOnce(() => {
        throw new Error('Not loaded');
      });
    const ranker = createRanker(numbered(3), { getWeight });
    expect(() => ranker.search('item')).toThrow('Not loaded');
    expect(itemsOf(ranker.search('item'))).toEqual(numbered(3));
  });

  test('changing the array afterwards does not mix up the results', () => {
    const items = ['Oslo', 'Bergen'];
    const ranker = createRanker(items);
    ranker.prepare(0);
    items.reverse();
    expect(itemsOf(ranker.search('oslo'))).toEqual(['Oslo']);
  });
});
