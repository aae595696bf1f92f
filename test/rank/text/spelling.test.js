import { describe, expect, test } from 'vitest';
import { createRanker } from 'suggestible-input/rank';

const NAMES = [
  ...['Tromsø', 'Łódź', 'Straße', 'Œuf', 'İstanbul', 'ITIR', 'Þórshöfn', 'Đà Nẵng', 'Ærøskøbing', 'Ħamrun'],
  ...['St. John’s', 'Saint-Étienne', 'O’Hare', 'Côte d’Ivoire', 'U.S.A.', 'Node.js', 'Winston–Salem'],
  ...['C++', 'C#', 'C', 'F#', 'F', '.NET', 'AT&T', '?!'],
  ...[
    '東京',
    'Москва',
    'Tokyo',
    'Αθήνα',
    'Ёлкино',
    'カタカナ',
    'ガンダム',
    'القَاهِرَة',
    'יְרוּשָׁלַיִם',
    'दिल्ली',
    'กรุงเทพ',
  ],
  ...['서울', '광주', '닭갈비', 'leggings', 'fresh farm eggs', 'New York City', 'Los Angeles International'],
  ...['Toronto', 'Vancouver', 'necessary', 'accommodation', 'Mississippi', 'Екатеринбург', '🍕 Pizza'],
];
const ranker = createRanker(NAMES);

const KINDS = {
  'letters that have no plain form in Unicode': {
    tromso: 'Tromsø',
    lodz: 'Łódź',
    strasse: 'Straße',
    STRAẞE: 'Straße',
    oeuf: 'Œuf',
    thorshofn: 'Þórshöfn',
    'da nang': 'Đà Nẵng',
    aeroskobing: 'Ærøskøbing',
    hamrun: 'Ħamrun',
  },
  'the Turkish i': { istanbul: 'İstanbul', ıtır: 'ITIR', İSTANBUL: 'İstanbul', itir: 'ITIR' },
  punctuation: {
    'st johns': 'St. John’s',
    "st. john's": 'St. John’s',
    'saint etienne': 'Saint-Étienne',
    saintetienne: 'Saint-Étienne',
    "o'hare": 'O’Hare',
    ohare: 'O’Hare',
    'o hare': 'O’Hare',
    ivoire: 'Côte d’Ivoire',
    usa: 'U.S.A.',
    'node js': 'Node.js',
    nodejs: 'Node.js',
    'winston-salem': 'Winston–Salem',
  },
  'symbols that tell names apart': {
    'c++': 'C++',
    'c+': 'C++',
    'c#': 'C#',
    c: 'C',
    'f#': 'F#',
    f: 'F',
    '.net': '.NET',
    'at&t': 'AT&T',
    '?': '?!',
    '🍕': '🍕 Pizza',
  },
  'other scripts and widths': {
    京: '東京',
    москва: 'Москва',
    ｔｏｋｙｏ: 'Tokyo',
    ΑΘΗΝΑ: 'Αθήνα',
    елкино: 'Ёлкино',
    ｶﾞﾝﾀﾞﾑ: 'ガンダム',
    かたかな: 'カタカナ',
    القاهرة: 'القَاهِرَة',
    ירושלים: 'יְרוּשָׁלַיִם',
    दिल: 'दिल्ली',
    เทพ: 'กรุงเทพ',
  },
  'a syllable half typed': { 서우: '서울', 성: '서울', ㅅ: '서울', 고: '광주', 괒: '광주', 달: '닭갈비' },
  'the start of a word': { egg: 'fresh farm eggs' },
  'words in any order, and initials': {
    'york new': 'New York City',
    nyc: 'New York City',
    'inter los': 'Los Angeles International',
    lai: 'Los Angeles International',
  },
  typos: {
    torotno: 'Toronto',
    vancuver: 'Vancouver',
    neccesary: 'necessary',
    acomodation: 'accommodation',
    misisipi: 'Mississippi',
    vnaco: 'Vancouver',
    екатиренбург: 'Екатеринбург',
  },
  'pasted white space': {
    '\u00a0tor\u00a0': 'Toronto',
    '\tnew\u202f york\n': 'New York City',
    '\u200btor': 'Toronto',
  },
};

describe.each(Object.entries(KINDS))('%s', (_, cases) => {
  test.each(Object.entries(cases))('%j finds %s first', (query, name) => {
    expect(ranker.search(query, { limit: 1 })[0]?.item).toBe(name);
  });
});

test('a query between no-break spaces gives what the bare query gives', () => {
  expect(ranker.search('\u00a0tor\u00a0')).toEqual(ranker.search('tor'));
});

test('composed and decomposed spellings give the same results', () => {
  const decomposed = createRanker(NAMES.map((name) => name.normalize('NFD')));
  const namesOf = (matches) => matches.map(({ item }) => item.normalize());
  for (const query of Object.values(KINDS).flatMap(Object.keys).concat(NAMES)) {
    const expected = namesOf(ranker.search(query));
    expect(namesOf(ranker.search(query.normalize('NFD')))).toEqual(expected);
    expect(namesOf(decomposed.search(query))).toEqual(expected);
  }
});

test('a capital whose small letter has a high code is found', () => {
  expect(createRanker(['ᎠᎡ', 'Ꭰ']).search('ꭰ')).toHaveLength(2);
});

describe('marks', () => {
  const marked = (name, query) =>
    createRanker([name])
      .search(query)[0]
      .ranges.map((range) => name.slice(...range));

  test.each([
    ['Große Straße', 'strasse', ['Straße']],
    ['Straße', 'stras', ['Straß']],
    ['Œuf dur', 'dur', ['dur']],
    ['İstanbul', 'stan', ['stan']],
    ['St. John’s', 'st johns', ['St. John’s']],
    ['Côte d’Ivoire', 'ivo', ['Ivo']],
    ['Cafe\u0301 noir', 'cafe', ['Cafe\u0301']],
    ['the 👨‍👩‍👧 family', '👩', ['👨‍👩‍👧']],
    ['🇨🇦🇫🇷 Paris', 'par', ['Par']],
    ['서울 특별시', '서우', ['서울']],
    ['New York City', 'york new', ['New', 'York']],
    ['New York City', 'nyc', ['N', 'Y', 'C']],
    ['Toronto East', 'torotno', ['Toronto']],
    ['Who? Me?', '??', ['?', '?']],
  ])('in %s, %s marks %j', (name, query, parts) => {
    expect(marked(name, query)).toEqual(parts);
  });
});
