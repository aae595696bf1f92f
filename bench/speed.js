// Time per keystroke beside the fastest peers. Each round is a new process, with its own queries.
import { execFileSync } from 'node:child_process';
import { engines } from './engines.js';
import { allCities } from './lists.js';
import { measure } from './measure.js';
import { keystrokes } from './queries.js';
import { mapValues, median, print, save } from './report.js';

const PEERS = ['fuzzysort', 'ufuzzy', 'm31', 'minisearch'];
const SEEDS = [3, 4, 5, 6, 7];

async function runRound(seed) {
  const names = allCities();
  const queries = keystrokes(names, seed);
  const round = {};
  for (const name of [...PEERS, 'createRanker']) round[name] = await measure(engines[name], names, queries);
  return round;
}

function runAll() {
  const rounds = SEEDS.map((seed) =>
    JSON.parse(execFileSync(process.execPath, ['--expose-gc', process.argv[1], seed])),
  );
  const overRounds = (read) =>
    mapValues(rounds[0].createRanker, (_, figure) => median(rounds.map((round) => read(round, figure))));
  const table = mapValues(rounds[0], (_, name) => overRounds((round, figure) => round[name][figure]));
  const ratio = overRounds(
    (round, figure) => round.createRanker[figure] / Math.min(...PEERS.map((name) => round[name][figure])),
  );
  print(`Speed on all city names, median of ${SEEDS.length} rounds`, { ...table, ratio }, 2);
  save('speed', table);
  save('ratio', ratio);
}

const [seed] = process.argv.slice(2);
if (seed) console.log(JSON.stringify(await runRound(Number(seed))));
else runAll();
