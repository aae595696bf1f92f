// Scores the engines that search names and keywords on a set of suites.
import { fieldEngines } from './fieldEngines.js';
import { mapValues, mean, print, saveEngines } from './report.js';

export const QUERIES_PER_SUITE = 150;

/** About as many of a list as a suite has queries, evenly spaced. */
export const evenly = (list) => list.filter((_, at) => at % Math.ceil(list.length / QUERIES_PER_SUITE) === 0);

/** Mean reciprocal rank, where each of `meant` is sought by `toQuery`, and entries of one `identity` are as good. */
export function seeking(entries, meant, toQuery, identity = ({ name }) => name) {
  return (create) => {
    const search = create(entries);
    const rankOf = (entry) => search(toQuery(entry)).map(identity).indexOf(identity(entry)) + 1;
    return mean(meant.map(rankOf).map((rank) => rank && 1 / rank));
  };
}

/** Prints and saves the scores of the engines named on the command line, or of all. */
export function runSuites(title, suites) {
  const chosen = process.argv[2]?.split(',') ?? Object.keys(fieldEngines);
  const table = Object.fromEntries(
    chosen.map((engine) => [engine, mapValues(suites, (score) => score(fieldEngines[engine]))]),
  );
  print(title, table, 3);
  saveEngines(title, { [title]: table });
}
