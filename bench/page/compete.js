import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { launchBrowser } from '../../scripts/launchBrowser.js';
import { servePage } from './bundle.js';
import { inNewPage } from './inNewPage.js';
import { queriesByRound } from './workload.js';

/** The command line: `[--write] [--rounds 5] [contender…]`. */
export function readArguments(contenders) {
  const { values: flags, positionals: ids } = parseArgs({
    allowPositionals: true,
    options: { write: { type: 'boolean' }, rounds: { type: 'string', default: '5' } },
  });
  const rounds = Number(flags.rounds);
  const chosen = contenders.filter(({ id }) => ids.length === 0 || ids.includes(id));

  if (!(Number.isInteger(rounds) && rounds > 0)) throw new Error('--rounds takes a whole number above 0.');
  if (chosen.length < ids.length)
    throw new Error(`The contenders are ${contenders.map(({ id }) => id).join(', ')}.`);
  if (flags.write && ids.length > 0) throw new Error('--write needs a run of all the contenders.');
  if (!existsSync(new URL('../../dist/esm/index.js', import.meta.url))) {
    throw new Error('Run `npm run build` in the root first.');
  }
  return { chosen, rounds, write: flags.write };
}

/** Visits each contender once a round. Resolves to their visits by id, and to what they ran on. */
export async function compete({ chosen, rounds }, cities, visit) {
  const names = cities.map(({ name }) => name);
  const visits = new Map(chosen.map(({ id }) => [id, []]));
  const browser = await launchBrowser('chromium');
  let server;
  try {
    server = await servePage(cities);
    // The contenders take turns, so that a busy spell of the machine falls on all of them.
    for (const [round, queries] of queriesByRound(names, rounds).entries()) {
      console.error(`Round ${round + 1} of ${rounds}`);
      for (const { id } of chosen) {
        visits.get(id).push(await inNewPage(browser, `${server.url}?${id}`, (page) => visit(page, queries)));
      }
    }
    return { visits, setting: { browserVersion: await browser.version(), rounds, nameCount: names.length } };
  } finally {
    await browser.close();
    await server?.close();
  }
}
