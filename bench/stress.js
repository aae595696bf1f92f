// createRanker alone: with options, on other lists, on ten times the list, and on its worst queries.
import { createRanker } from '../dist/esm/rank/public.js';
import { allCities, licences } from './lists.js';
import { measure, timed } from './measure.js';
import { keystrokes, pick, plain, seeded } from './queries.js';
import { median, print, save } from './report.js';

const cities = allCities();
const random = seeded(1);
const licenceWords = licences().join(' ').split(' ');
const typing = keystrokes(cities);

const same = (text) => text;
const shiftedTo = (first, step) => (text) =>
  plain(text).replace(/[a-z]/g, (letter) => String.fromCharCode(first + step * (letter.charCodeAt(0) - 97)));

/** The commonest letters, repeats, near misses of what many names share, and the longest queries allowed. */
const HARD_QUERIES = [
  ...[
    'a',
    'e',
    '-',
    '.',
    'an',
    'aa',
    'aaaa',
    'aeia',
    'anan',
    'ananan',
    'ananananana',
    'a a',
    'a a a a',
    'a e i o',
    's a n',
  ],
  ...[
    'san san san',
    'santana sa',
    'prodcut',
    'porduct nubmer',
    'prdouct nubmre 1',
    'nubmer product',
    'licnese',
    'pubilc licnese',
    'ieie',
  ],
  licenceWords.slice(0, 40).join(' ').slice(0, 256),
  cities
    .slice(0, 40)
    .map((name) => name.slice(0, 5))
    .join(' '),
  ...['a', 'a ', 'aa ', 'an ', '1', '11 ', 'ﷺ'].map((unit) => unit.repeat(256).slice(0, 256)),
];

const repeating = (unit) => ({
  names: Array(400).fill(unit.repeat(1024 / unit.length)),
  queries: typing.slice(0, 100),
});

/** Each is made when its turn comes. `spell` writes a query in the list's script. */
const CASES = {
  cities: () => ({ names: cities }),
  'with getWeight': () => ({ names: cities, options: { getWeight: () => random() } }),
  'with getKeywords': () => ({ names: cities, options: { getKeywords: () => [pick(cities, random)] } }),
  'in Cyrillic letters': () => ({ names: cities, spell: shiftedTo(0x430, 1) }),
  'in Korean syllables': () => ({ names: cities, spell: shiftedTo(0xac00, 401) }),
  'eight-word names': () => {
    const names = cities.map(() => Array.from({ length: 8 }, () => pick(licenceWords, random)).join(' '));
    return { names, queries: keystrokes(names) };
  },
  'a tenth as many, of 1,000 characters': () => {
    const toName = () =>
      Array.from({ length: 200 }, () => pick(licenceWords, random))
        .join(' ')
        .slice(0, 1000);
    return { names: Array.from({ length: cities.length / 10 }, toName), queries: typing.slice(0, 100) };
  },
  'near-identical names': () => {
    const names = cities.map((_, at) => `Product number ${at}`);
    return { names, queries: keystrokes(names) };
  },
  '400 names of one short word, repeated': () => repeating('a '),
  '400 names of one digit, repeated': () => repeating('1'),
  '400 names that fold to 15,000 letters': () => repeating('ﷺ'),
  'ten times the cities': () => ({
    names: Array.from({ length: 10 }, (_, copy) =>
      cities.map((name) => name + ('aeinorstl'[copy] ?? '')),
    ).flat(),
  }),
};

async function run({ names, options, spell = same, queries = typing }) {
  let ranker;
  const search = (query) => ranker.search(query, { limit: 10, dropWeak: true });
  const create = (list) => ((ranker = createRanker(list, options)), search);
  // Going through JSON gives flat strings, as a list from a server has.
  const list = JSON.parse(JSON.stringify(names.map(spell)));
  const { firstResultMs, warmMeanMs, warmP99Ms, heldMb } = await measure(create, list, queries.map(spell));
  // Another search comes before each, so that none starts from the entries that were left of itself.
  const timeOf = (query) => (search('zqzqzqzq q'), timed(() => search(query)));
  const hardestMs = Math.max(
    ...HARD_QUERIES.map(spell).map((query) => median([query, query, query].map(timeOf))),
  );
  return { firstResultMs, warmMeanMs, warmP99Ms, hardestMs, heldMb };
}

const chosen = Object.entries(CASES).filter(([title]) => title.includes(process.argv[2] ?? ''));
const table = {};
for (const [title, make] of chosen) table[title] = await run(make());
print('createRanker under stress', table, 2);
if (!process.argv[2]) save('stress', table);
