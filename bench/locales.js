// node locales.js   Scores each locale's `respell`, and writes the table of docs/benchmarks.md.
// The names are Unicode CLDR's. Every query is made from one of them by a library that is not ours.
import * as locales from '../dist/esm/locales/index.js';
import { createRanker } from '../dist/esm/rank/public.js';
import { cldrNames } from './localNames.js';
import { markdownTable, publishFigures } from './publish.js';
import { pick, seeded } from './queries.js';
import { mean } from './report.js';
import { LAYOUTS, ROMANISERS, VARIANTS } from './spellers.js';

const JUNK_QUERIES = 500;
const KANJI = /\p{sc=Han}/u;

const english = cldrNames('en');
const shown = (share) => share.toFixed(3);

function searcher(names, respell) {
  const ranker = createRanker(names, { respell });
  return (query) => ranker.search(query, { limit: 10, dropWeak: true }).map(({ item }) => item);
}

/** The share of the `meant` names that come first when `toQuery` spells them. */
function firstShare(search, meant, toQuery) {
  return mean(meant.map((name) => Number(search(toQuery(name))[0] === name)));
}

/** The share of random strings, of eight of these letters, that get any suggestion. */
function junkShare(search, letters) {
  const random = seeded(1);
  const nonsense = () => Array.from({ length: 8 }, () => pick(letters, random)).join('');
  return mean(Array.from({ length: JUNK_QUERIES }, () => Number(search(nonsense()).length > 0)));
}

const firstHalf = (name) => name.slice(0, Math.ceil(name.length / 2));

function inOtherLayout([code, { toUs, fromUs }]) {
  const own = cldrNames(code);
  const among = (names) => searcher([...new Set(names)], locales[code].respell);
  const both = among([...own, ...english]);
  const scores = [
    firstShare(among(own), own, toUs),
    firstShare(both, own, toUs),
    firstShare(among(english), english, fromUs),
    firstShare(both, english, fromUs),
  ];
  return [`\`${code}\``, own.length, ...scores.map(shown)];
}

/** What must not get worse, with the locale and without, where its names and the English ones are in one list. */
function sideEffects(code) {
  const own = cldrNames(code);
  const names = [...new Set([...own, ...english])];
  const letters = [...new Set(own.join('').toLowerCase().match(/\p{L}/gu))];
  const measures = [
    (search) => mean([String, firstHalf].map((toQuery) => firstShare(search, names, toQuery))),
    (search) => junkShare(search, [...'abcdefghijklmnopqrstuvwxyz']),
    (search) => junkShare(search, letters),
  ];
  const searches = [searcher(names, locales[code].respell), searcher(names)];
  return [`\`${code}\``, ...measures.map((measure) => searches.map(measure).map(shown).join(' / '))];
}

function inLatin(code) {
  const names = cldrNames(code);
  const search = searcher(names, locales[code].respell);
  const meant = names.filter((name) => !KANJI.test(name));
  return Object.entries(ROMANISERS[code]).map(([library, romanise]) => [
    `\`${code}\`, ${library}`,
    meant.length,
    shown(firstShare(search, meant, romanise)),
    shown(firstShare(searcher(names), meant, romanise)),
  ]);
}

function inVariants({ title, code, listed, convert }) {
  const names = cldrNames(listed);
  const meant = names.filter((name) => convert(name) !== name);
  const scores = [locales[code].respell, undefined].map((respell) =>
    shown(firstShare(searcher(names, respell), meant, convert)),
  );
  return [`\`${code}\`, ${title}`, meant.length, ...scores];
}

const respelling = Object.keys(locales).filter((code) => locales[code].respell);
const COLUMNS = ['Queries', 'First', 'With no locale'];
const tables = [
  markdownTable(
    ['In the wrong layout', 'Names', 'Own names', 'Among both', 'English names', 'Among both'],
    Object.entries(LAYOUTS).map(inOtherLayout),
  ),
  markdownTable(['In Latin letters', ...COLUMNS], Object.keys(ROMANISERS).flatMap(inLatin)),
  markdownTable(['In other characters', ...COLUMNS], VARIANTS.map(inVariants)),
  markdownTable(
    ['With / without', 'As typed', 'Junk, a to z', 'Junk, own letters'],
    respelling.map(sideEffects),
  ),
].join('\n\n');
console.log(tables);
await publishFigures('locales', tables);
