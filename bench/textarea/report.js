import { describeMachine } from '../page/report.js';
import { markdownTable } from '../publish.js';

const mean = (keys, field) => keys.reduce((sum, key) => sum + key[field], 0) / keys.length;

/** Each result is a case, a contender and its keys. A ratio is to the first contender of the case. */
export function describeCosts(results, rounds, browserVersion) {
  const rows = results.map(({ test, contender, keys }) => {
    const base = results.find((result) => result.test === test);
    return [
      `${test.title}: ${contender.label}`,
      `${mean(keys, 'cpu').toFixed(2)} ms`,
      (mean(keys, 'cpu') / mean(base.keys, 'cpu')).toFixed(2),
      `${mean(keys, 'script').toFixed(2)} ms`,
      mean(keys, 'layouts').toFixed(1),
    ];
  });
  const table = markdownTable(['A key', 'CPU', 'Ratio', 'Script', 'Layouts'], rows);
  return `${table}\n\nThe mean of ${rounds} rounds. ${describeMachine(browserVersion)}`;
}
