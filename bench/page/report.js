import { cpus } from 'node:os';
import { markdownTable, publishChart, publishFigures } from '../publish.js';
import { drawChart } from './chart.js';

export const PAGE = 'page-benchmarks.md';

const time = (field) => (result) => `${result[field].toFixed(result[field] < 100 ? 1 : 0)} ms`;

const TYPING = {
  'Key to paint, median': time('median'),
  'Key to paint, p95': time('p95'),
  'Work, median': time('workMedian'),
  'Work, p95': time('workP95'),
  'Longest task': time('longestTyping'),
  'Keys with rows': ({ shareWithRows }) => `${Math.round(shareWithRows * 100)}%`,
};

const STARTING = {
  Mount: time('mount'),
  'Longest task': time('longestStarting'),
  'First key to paint': time('firstKey'),
  'Size, gzip': ({ bytes }) => `${(bytes / 1000).toFixed(1)} kB`,
};

function table(title, columns, results) {
  const rows = results.map((result) => [result.label, ...Object.values(columns).map((cell) => cell(result))]);
  return markdownTable([title, ...Object.keys(columns)], rows);
}

export const describeMachine = (browserVersion) =>
  `${browserVersion.replace('Chrome/', 'Chromium ')}, headless and with no GPU,
on ${cpus().length} cores of ${cpus()[0].model.trim()}.`;

const describeSetting = ({ keyCount }, { browserVersion, rounds, nameCount }) =>
  `${nameCount.toLocaleString('en')} names, ${keyCount} keys in ${rounds} rounds.
${describeMachine(browserVersion)}`;

/** The times and what they were taken on, as Markdown. */
export function describeRun(results, setting) {
  const tables = [table('Typing', TYPING, results), table('Starting', STARTING, results)];
  return [...tables, describeSetting(results[0], setting)].join('\n\n');
}

/** The cost of a key and what it was measured on, as Markdown. */
export function describeCost(results, setting) {
  const ratioTo = (others) => (result) =>
    others.length > 0 ? (result.cpu / Math.min(...others.map(({ cpu }) => cpu))).toFixed(2) : '';
  const columns = {
    CPU: time('cpu'),
    'Of it, script': time('script'),
    Layouts: ({ layouts }) => layouts.toFixed(1),
    Rows: ({ rows }) => rows.toFixed(1),
    'CPU ÷ best peer': ratioTo(results.filter(({ isPeer }) => isPeer)),
    'CPU ÷ plain list': ratioTo(results.filter(({ id }) => id === 'plainList')),
    'CPU, ten rows': (result) => (result.cpuWhenFull ? time('cpuWhenFull')(result) : ''),
  };
  return `${table('Each key', columns, results)}\n\n${describeSetting(results[0], setting)}`;
}

/** The cost of a key beside that of the first contender's, as Markdown. */
export function describeValues(results, setting) {
  const ratioOf = (field) => (result) => (result[field] / results[0][field]).toFixed(2);
  const columns = {
    'CPU, any key': time('cpu'),
    'Any key ÷ input': ratioOf('cpu'),
    'CPU, first letter': time('cpuWhenFirst'),
    'First letter ÷ input': ratioOf('cpuWhenFirst'),
  };
  return `${table('Each key', columns, results)}\n\n${describeSetting(results[0], setting)}`;
}

/** What pages of fields cost, with a table for each number of fields, as Markdown. */
export function describeFields(runs) {
  const tables = runs.map(({ count, results }) => {
    const peerMount = Math.min(...results.filter(({ isPeer }) => isPeer).map(({ mount }) => mount));
    const ratioOf = (field) => (result) =>
      peerMount < Infinity ? (result[field] / peerMount).toFixed(2) : '';
    const growth = ({ id, mount }) => (mount / runs[0].results.find((few) => few.id === id).mount).toFixed(1);
    const columns = {
      Mount: time('mount'),
      '÷ best peer': ratioOf('mount'),
      ...(count > runs[0].count && { [`÷ own ${runs[0].count}`]: growth }),
      Layouts: ({ mountLayouts }) => mountLayouts,
      'Theme switch': time('theme'),
      "÷ best peer's mount": ratioOf('theme'),
      'Its layouts': ({ themeLayouts }) => themeLayouts,
    };
    return table(`${count.toLocaleString('en')} fields`, columns, results);
  });
  const { rounds, browserVersion } = runs[0].setting;
  return [...tables, `Medians of ${rounds} rounds.\n${describeMachine(browserVersion)}`].join('\n\n');
}

export async function writeDocs(figures, results) {
  await publishFigures('page', figures, PAGE);
  publishChart('key-to-paint.svg', drawChart(results));
}
