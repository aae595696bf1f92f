// What a key costs in a long select and beside many tags. Usage: node values.js [--write] [--rounds 5] [contender…]
import { publishFigures } from '../publish.js';
import { compete, readArguments } from './compete.js';
import { VALUE_CONTENDERS } from './contenders.js';
import { measureCost } from './measureCost.js';
import { describeValues, PAGE } from './report.js';
import { summariseCost } from './summarise.js';
import { largestCities } from './workload.js';

const request = readArguments(VALUE_CONTENDERS);
const { visits, setting } = await compete(request, largestCities(50_000), measureCost);

const results = request.chosen.map((contender) => summariseCost(contender, visits.get(contender.id)));
const figures = describeValues(results, setting);
console.log(figures);
if (request.write) await publishFigures('values', figures, PAGE);
