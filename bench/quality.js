// node quality.js [engine,engine,…]   How well each engine finds the name that was meant.
import { engines } from './engines.js';
import { commonWords, isHeldOut, largestCities, licences, misspellings, translatedNames } from './lists.js';
import { junkRate, meanReciprocalRank, pick, sample, seeded, USUAL_KINDS } from './queries.js';
import { mapValues, mean, print, saveEngines } from './report.js';

const QUERIES_PER_KIND = 200;
const MISSPELLINGS = 1000;
const ANY_SCRIPT_KINDS = ['start', 'laterWord', 'wordsSwapped', 'anyTypo', 'anyTypoMidway'];
const LANGUAGES = {
  Russian: 'ru',
  Greek: 'el',
  Arabic: 'ar',
  Hindi: 'hi',
  Korean: 'ko',
  Japanese: 'ja',
  Vietnamese: 'vi',
};

function generated(names, kinds) {
  const random = seeded(1);
  const cases = kinds.map((kind) => [kind, sample(names, kind, QUERIES_PER_KIND, random)]);
  return { names, cases: Object.fromEntries(cases.filter(([, pairs]) => pairs.length > 0)) };
}

function real(mistakes) {
  const random = seeded(1);
  const heldOut = mistakes.filter(isHeldOut);
  const names = [...new Set([...mistakes.map(([, word]) => word), ...commonWords()])].sort();
  return { names, cases: { real: Array.from({ length: MISSPELLINGS }, () => pick(heldOut, random)) } };
}

const lists = {
  cities: generated(largestCities(), USUAL_KINDS),
  words: generated(commonWords(), USUAL_KINDS),
  licences: generated(licences(), [...USUAL_KINDS, 'someWords', 'someWordsTypo']),
  ...mapValues(LANGUAGES, (locale) => generated(translatedNames(locale), ANY_SCRIPT_KINDS)),
};
const mistakes = misspellings();
if (mistakes.length > 0) lists.misspellings = real(mistakes);
else
  console.log(
    'Skipping real misspellings: install codespell, or set CODESPELL_DICTIONARY to its dictionary.txt.',
  );

const chosen = process.argv[2]?.split(',') ?? Object.keys(engines);

function score(engine, { names, cases }) {
  const search = engines[engine](names);
  const byKind = mapValues(cases, (pairs) => meanReciprocalRank(search, pairs));
  return { ...byKind, mean: mean(Object.values(byKind)), junk: junkRate(search, 100, seeded(2)) };
}

const tables = mapValues(lists, (list, title) => {
  const table = Object.fromEntries(chosen.map((engine) => [engine, score(engine, list)]));
  print(`Quality on ${title}: ${list.names.length} names`, table, 3);
  return table;
});
saveEngines('quality', tables);
