import { createRanker } from 'suggestible-input/rank';
import { describe, expect, test } from 'vitest';

/** Searches names that may be followed by their keywords, as in "Lima: Peru, LIM". The list is reversed first. */
function search(lines, query, how = { dropWeak: true }) {
  const entries = lines.toReversed().map((line) => ({ line, parts: line.split(/: |, /) }));
  const ranker = createRanker(entries, {
    getName: ({ parts }) => parts[0],
    getKeywords: ({ parts }) => parts.slice(1),
  });
  return ranker.search(query, how).map(({ item }) => item.line);
}

/** For each rule: a query, the entry that it means, and its rivals. */
const RULES = {
  'terms may lie in the name and in several keywords': [
    ['valencia ven', 'Valencia: Venezuela', 'Valencia: Spain', 'Venice: Italy'],
    ['fender bass jazz', 'Jazz: Fender, Bass', 'Jazzmaster: Fender, Guitar'],
    ['york uni', 'York: United Kingdom', 'New York: United States'],
    ['Mia Holt <mia@example.org>', 'Mia Holt: mia@example.org', 'Mia Hale: hale@example.org'],
  ],
  'a term that nothing explains is passed over': [
    ['lisbon portugal', 'Lisbon', 'Lisburn', 'Porto'],
    ['portland or', 'Portland', 'North Portland', 'Oregon City'],
    ['the beatles', 'Beatles', 'The Who'],
    ['kingdom of norway', 'Norway', 'United Kingdom', 'Isle of Man', 'Animal Kingdom'],
    ['portuguese escudo', 'Portugal', 'Porto Rico', 'Spain'],
    ['portugalete spain', 'Portugalete', 'Port of Spain'],
    ['roha india', 'Roha', 'Rolândia'],
    ['lisbno portugal', 'Lisbon', 'Madrid'],
  ],
  'an ampersand is the word and': [
    ['fish and chips', 'Fish & Chips', 'Fish Chips Sandwich'],
    ['rock & roll', 'Rock and Roll', 'Rock Rollers'],
    ['b and q', 'B&Q', 'Band Quiz'],
  ],
  'a name may be abbreviated': [
    ['9 mill road', '9 Mill Rd', '9 Mill Ln'],
    ['mount fuji', 'Mt. Fuji', 'Mount Fujian Lodge'],
    ['2 east lake road', '2 E Lake Rd', '2 W Lake Rd'],
    ['3 park avenue', '3 Park Ave', '3 Park St'],
    ['road', '9 Mill Rd', 'Rd'],
    ['government', 'Local Govt Office', 'Garden'],
  ],
  'a term may be abbreviated': [
    ['9 mill ln', '9 Mill Lane', '9 Mill Lodge'],
    ['ft worth', 'Fort Worth', 'Loft Worthing'],
    ['blvd', 'Sunset Boulevard', 'Blue Valley Drive Inn'],
  ],
  'a whole word beats the beginning of a longer one': [
    ['ann', 'Marguerite Ann', 'Jo Annan'],
    ['type', 'Type Design Basics', 'TypeScript', 'Types'],
    ['hall', 'Royal Albert Hall', 'Halloween'],
    ['route 6', 'Route 6 (Northbound)', 'Route 66'],
    ['go ', 'Learning Go Properly', 'Golf'],
  ],
  'a short word may still be unfinished': [
    ['and', 'Andorra', 'Trinidad and Tobago'],
    ['de', 'Denver', 'Rio de Janeiro'],
  ],
  'separators in codes do not matter': [
    ['xk500', 'XK-500', 'XK-5000', 'AXK500'],
    ['a 380', 'Airbus A380', 'Area 3800'],
    ['+44 20 7946 0958', '20 7946 0958', '20 7946 0321'],
    ['2079460958', '20 7946 0958', '20 7946 0321'],
  ],
  'a version keeps its order': [
    ['v2.0.1', '2.0.1', '1.0.2', '2.0.10'],
    ['3.1.0', 'v3.1.0', '1.3.0', '0.1.3'],
  ],
  'words break at capitals': [
    ['request', 'XMLHttpRequest', 'prerequest'],
    ['http', 'XMLHttpRequest', 'lighttpd'],
    ['qsa', 'querySelectorAll', 'aqsa'],
    ['queryselector', 'querySelector', 'query selectors'],
  ],
  'a full stop breaks a query, and marks an ending': [
    ['holt.mia', 'Mia Holt', 'Mia Hale'],
    ['.csv', 'sales.csv', 'csv-parser.js'],
  ],
  'a plural finds its singular, and the other way round': [
    ['puppies', 'Puppy', 'Poppies'],
    ['foxes', 'Fox', 'Boxes'],
    ['knives', 'Knife', 'Knaves'],
    ['battery', 'AA Batteries', 'Buttery'],
  ],
  'an e may stand for an umlaut': [
    ['koeln', 'Köln', 'Koln', 'Kolen'],
    ['schroeder juergen', 'Jürgen Schröder', 'Jurgis Schneider'],
  ],
  'Korean is found by its first consonants': [
    ['ㅂㅅ', '부산광역시', '값'],
    ['ㅎㄱ', '한국', '학'],
  ],
  'Arabic and Persian letters stand for each other': [
    ['شيراز', 'شیراز', 'شيرين'],
    ['كاشان', 'کاشان', 'كاشف'],
    ['مدينه', 'مدينة', 'مدين'],
  ],
  'digits of any script are the same digits': [
    ['۴۲', 'Gate 42', 'Gate 24'],
    ['7', 'ชั้น ๗', 'ชั้น ๘'],
  ],
  'initials beat the inside of a word': [
    ['uk', 'United Kingdom', 'Phuket'],
    ['ecb', 'European Central Bank', 'Specbook'],
    ['boe', 'Bank of England', 'Oboe'],
    ['fbi', 'Federal Bureau of Investigation', 'Halfbit'],
  ],
  'a word of the name beats a keyword, which beats part of one': [
    ['star', 'shooting star', 'moon: star'],
    ['ord', 'Chicago O’Hare: ORD', 'Ordu: OGU'],
  ],
  'symbols do not stop a match': [
    ['Xerox®', 'Xerox', 'Xeroxed'],
    ['[paris]', 'Paris', 'Parish'],
    ['banana', '🍌 Banana', 'Banana Bread'],
    ['intel core', 'Intel® Core™ i7', 'Intelligent Core'],
  ],
  'symbols tell names apart': [
    ['c++', 'Modern C++ Design', 'C', 'C#'],
    ['c#', 'Sharp Tools: C#', 'C'],
    ['🍕', 'Margherita: 🍕', 'Burger: 🍔'],
  ],
  'each term has its own typos': [
    ['margret tatcher', 'Margaret Hilda Thatcher', 'Margot Tate'],
    ['wirless keybord blutooth', 'Bluetooth Wireless Keyboard', 'Wireless Mouse'],
    ['torotno can', 'Toronto: Canada', 'Toronto: United States'],
  ],
};

describe.each(Object.entries(RULES))('%s', (_, cases) => {
  test.each(cases)('%j finds %s first', (query, ...lines) => {
    expect(search(lines, query)[0]).toBe(lines[0]);
    expect(search(lines.toReversed(), query, {})[0]).toBe(lines[0]);
  });
});

test('entries that explain some terms are left out when one explains them all', () => {
  expect(search(['London: Canada', 'London: England', 'Ottawa: Canada'], 'london canada', {})).toEqual([
    'London: Canada',
  ]);
});

test('nonsense finds nothing, even beside a little word', () => {
  expect(
    ['qzxv wkpj', 'qzxv of', 'a qzxvwk'].flatMap((query) => search(['Isle of Man', 'A Coruña'], query)),
  ).toEqual([]);
});

test('every matched word of the name is marked, and no keyword', () => {
  const ranker = createRanker(['150 Carter Road'], { getKeywords: () => 'Manchester' });
  const [{ item, ranges }] = ranker.search('manch rd cartre 150');
  expect(ranges.map((range) => item.slice(...range))).toEqual(['150', 'Carter', 'Road']);
});

test('a weight lifts the beginning of a name over a whole word, until a space finishes the word', () => {
  const ranker = createRanker(['Bang Na', 'Bangkok'], { getWeight: (name) => (name === 'Bangkok' ? 1 : 0) });
  expect(['bang', 'bang '].map((query) => ranker.search(query)[0].item)).toEqual(['Bangkok', 'Bang Na']);
});

describe('dropWeak', () => {
  test('beside a whole word it leaves out scattered letters and slips in part of a name', () => {
    const lines = ['Chad', 'Chard', 'Charleston', 'Czech Head Office'];
    expect(search(lines, 'chad', {})).toEqual(lines);
    expect(search(lines, 'chad')).toEqual(['Chad', 'Chard']);
  });

  test('while a word is unfinished it keeps letters that lie close together', () => {
    expect(search(['Toronto', 'Whitehorse', 'Thunder Bay North'], 'tor')).toEqual(['Toronto', 'Whitehorse']);
  });

  test('it keeps a weak match when there is no better', () => {
    expect(search(['Thunder Bay North'], 'tor')).toEqual(['Thunder Bay North']);
  });
});

test('in a list of very long names, forty words find their name, and a phrase is found at its far end', () => {
  const words = Array.from(
    { length: 40 },
    (_, at) => `w${'aeiou'[at % 5]}${'bcdfghjk'[(at >> 2) & 7]}${'lmnp'[at % 4]}`,
  );
  const filler = 'lorem ipsum dolor '.repeat(55);
  const names = [...Array(2000).fill(filler), `${filler}zebra`, `${words.join(' ')} ${filler}`];
  const ranker = createRanker(names);
  const firstFor = (query) => names.indexOf(ranker.search(query, { limit: 1 })[0]?.item);
  expect([words.toReversed().join(' '), 'dolor zebra'].map(firstFor)).toEqual([2001, 2000]);
});
