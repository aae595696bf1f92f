// Writes the tables of docs/benchmarks.md from the figures that the other scripts saved.
import { markdownTable, publishFigures } from './publish.js';
import { labelOf, load } from './report.js';

const COLUMNS = {
  firstResultMs: 'First result, ms',
  meanMs: 'Mean key, ms',
  p99Ms: 'p99 key, ms',
  warmMeanMs: 'Warm mean, ms',
  warmP99Ms: 'Warm p99, ms',
  hardestMs: 'Hardest key, ms',
  heldMb: 'Held, MB',
};

const quality = load('quality');
const engines = Object.keys(quality.cities);
const peers = engines.filter((engine) => !['createRanker', 'classic'].includes(engine));

const capitalised = (text) => text[0].toUpperCase() + text.slice(1);
const inWords = (name) => capitalised(name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`));
const rounded = (value) => value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0);

function byList() {
  const row = (title, table, figure) => [title, ...engines.map((engine) => table[engine][figure].toFixed(3))];
  const rows = Object.entries(quality).map(([list, table]) => row(capitalised(list), table, 'mean'));
  const junk = ['cities', 'words'].map((list) => row(`Junk, ${list}`, quality[list], 'junk'));
  return markdownTable(['List', ...engines.map(labelOf)], [...rows, ...junk]);
}

function byKind() {
  function besideBestPeer(table, kind) {
    if (!(kind in table.createRanker)) return ['', ''];
    const [best] = peers.toSorted((a, b) => table[b][kind] - table[a][kind]);
    return [table.createRanker[kind].toFixed(3), `${labelOf(best)} ${table[best][kind].toFixed(3)}`];
  }
  const kinds = Object.keys(quality.cities.createRanker).filter((kind) => !['mean', 'junk'].includes(kind));
  return markdownTable(
    ['Kind of query', 'Cities', 'Best peer', 'Words', 'Best peer'],
    kinds.map((kind) => [
      inWords(kind),
      ...besideBestPeer(quality.cities, kind),
      ...besideBestPeer(quality.words, kind),
    ]),
  );
}

function bySuite(title) {
  const table = load(title)[title];
  const rows = Object.keys(table.createRanker).map((suite) => [
    inWords(suite),
    ...Object.values(table).map((scores) => scores[suite].toFixed(3)),
  ]);
  return markdownTable(['Suite', ...Object.keys(table).map(labelOf)], rows);
}

function times(title, table) {
  const figures = Object.keys(Object.values(table)[0]);
  return markdownTable(
    [title, ...figures.map((figure) => COLUMNS[figure])],
    Object.entries(table).map(([name, row]) => [labelOf(name), ...figures.map((key) => rounded(row[key]))]),
  );
}

await publishFigures('quality', `${byList()}\n\n${byKind()}`);
for (const title of ['phrases', 'numbers']) await publishFigures(title, bySuite(title));
await publishFigures('speed', times('Engine', { ...load('speed'), 'Ratio to the best peer': load('ratio') }));
await publishFigures('stress', times('List', load('stress')));
