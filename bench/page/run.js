// Times keys on the longest list. Usage: node run.js [--write] [--rounds 5] [contender…]
import { gzipSize } from './bundle.js';
import { compete, readArguments } from './compete.js';
import { CONTENDERS } from './contenders.js';
import { describeRun, writeDocs } from './report.js';
import { summarise } from './summarise.js';
import { visit } from './visit.js';
import { distinctCities } from './workload.js';

const request = readArguments(CONTENDERS);
const { visits, setting } = await compete(request, distinctCities(), visit);

const results = [];
for (const contender of request.chosen) {
  results.push({ ...summarise(contender, visits.get(contender.id)), bytes: await gzipSize(contender.id) });
}
const figures = describeRun(results, setting);
console.log(figures);
if (request.write) await writeDocs(figures, results);
