// Measures what a key costs in a textarea. Usage: node run.js [--write] [--rounds 5] [contender…]
import { fileURLToPath } from 'node:url';
import { launchBrowser } from '../../scripts/launchBrowser.js';
import { servePage } from '../page/bundle.js';
import { readArguments } from '../page/compete.js';
import { inNewPage } from '../page/inNewPage.js';
import { PAGE } from '../page/report.js';
import { publishFigures } from '../publish.js';
import { describeCosts } from './report.js';
import { visit } from './visit.js';
import { CASES, people } from './workload.js';

const CONTENDERS = [
  { id: 'plain', label: 'plain textarea', inProse: true },
  { id: 'reactMentions', label: 'react-mentions', inMention: true },
  { id: 'reactMentionsCapped', label: 'react-mentions, ten rows', inMention: true },
  { id: 'ours', label: 'SuggestibleTextarea', inProse: true, inMention: true },
  { id: 'oursBare', label: 'SuggestibleTextarea, bare', inProse: true, inMention: true },
];

const { chosen, rounds, write } = readArguments(CONTENDERS);
const results = CASES.flatMap((test) =>
  chosen
    .filter(({ inProse, inMention }) => (test.hasRows ? inMention : inProse))
    .map((contender) => ({ test, contender, keys: [] })),
);

const server = await servePage(people(5_000), {}, fileURLToPath(new URL('app', import.meta.url)));
const browser = await launchBrowser('chromium');
try {
  // The contenders take turns, so that a busy spell of the machine falls on all of them.
  for (let round = 1; round <= rounds; round++) {
    console.error(`Round ${round} of ${rounds}`);
    for (const { test, contender, keys } of results)
      keys.push(...(await inNewPage(browser, `${server.url}?${contender.id}`, (page) => visit(page, test))));
  }
  const figures = describeCosts(results, rounds, await browser.version());
  console.log(figures);
  if (write) await publishFigures('textarea', figures, PAGE);
} finally {
  await browser.close();
  await server.close();
}
