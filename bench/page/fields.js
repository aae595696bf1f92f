// What a table of fields costs to mount and to recolour. Usage: node fields.js [--write] [--rounds 5] [contender…]
import { publishFigures } from '../publish.js';
import { compete, readArguments } from './compete.js';
import { FIELD_CONTENDERS } from './contenders.js';
import { measureFields } from './measureFields.js';
import { describeFields, PAGE } from './report.js';
import { summariseFields } from './summarise.js';
import { largestCities } from './workload.js';

const COUNTS = [200, 2000];

const request = readArguments(FIELD_CONTENDERS);
const runs = [];
for (const count of COUNTS) {
  const { visits, setting } = await compete(request, largestCities(5000), (page) =>
    measureFields(page, count),
  );
  const results = request.chosen.map((contender) => summariseFields(contender, visits.get(contender.id)));
  runs.push({ count, results, setting });
}

const figures = describeFields(runs);
console.log(figures);
if (request.write) await publishFigures('fields', figures, PAGE);
