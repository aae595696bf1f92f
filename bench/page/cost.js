// What a key costs the page on a list of a usual length. Usage: node cost.js [--write] [--rounds 5] [contender…]
import { publishFigures } from '../publish.js';
import { compete, readArguments } from './compete.js';
import { COST_CONTENDERS } from './contenders.js';
import { measureCost } from './measureCost.js';
import { describeCost, PAGE } from './report.js';
import { summariseCost } from './summarise.js';
import { largestCities } from './workload.js';

const request = readArguments(COST_CONTENDERS);
const { visits, setting } = await compete(request, largestCities(5000), measureCost);

const results = request.chosen.map((contender) => summariseCost(contender, visits.get(contender.id)));
const figures = describeCost(results, setting);
console.log(figures);
if (request.write) await publishFigures('cost', figures, PAGE);
