import { expect, test } from 'vitest';
import { press } from '../support/act.js';
import { violationsOn } from '../support/axe.js';
import {
  exampleOn,
  forgiveFailedRequests,
  holdAnswers,
  needDatabase,
  openExample,
  openLoadedDemo,
  setScheme,
} from './support.js';

needDatabase();

/** For each example, some text that lists rows. A group shares a page, which stays small enough to check quickly. */
const GROUPS = [
  { cities: 'oslo', input: 'berry', select: '', tags: 's', textarea: '@a', ticket: 'a' },
  { theme: '', restyled: 'git', objects: '', custom: 'lon', palette: '', recent: 'p', languages: 'ca' },
  { behaviour: 'ap', completion: 'v', http: 'oslo', stream: 'lo', dependent: '', 'own-fetching': 'oslo' },
  { controlled: '', 'controlled-tags': 'lon', windowed: '' },
];

/** The example in shadow roots, whose open lists are checked in frameworks.test.js. */
const ISOLATED = 'frameworks';

/** The examples that show something when nothing matches. */
const WITH_EMPTY_STATE = ['cities', 'theme', 'http', 'custom', 'behaviour', 'palette'];

async function check(page, state, context = '.bench') {
  for (const scheme of ['light', 'dark']) {
    await setScheme(page, scheme);
    expect.soft(await violationsOn(page, context), `${state}, ${scheme}`).toEqual([]);
  }
}

test('axe finds nothing on the whole page, with its lists closed', { timeout: 240_000 }, async () => {
  const page = await openLoadedDemo();
  await page.click('#cities summary');
  const sections = await page.$$eval('section', (all) => all.map(({ id }) => id));
  expect(sections.filter((id) => id !== ISOLATED)).toEqual(GROUPS.flatMap(Object.keys));
  await check(page, 'closed', 'html');
});

async function checkStates(page, id, query) {
  const example = exampleOn(page, id);
  const stage = `#${id} :is(.bench, .hero-demo)`;
  if (id === 'recent') {
    await example.search('plum', 'Plum');
    await example.press('ArrowDown', 'Enter');
    await example.clear();
  }
  await example.type(query);
  await page.waitForSelector(`#${id}:not(:has([data-loading])) [role=option]`);
  await check(page, `${id}, open`, stage);

  await example.press('ArrowDown');
  expect(await example.active(), id).toBeTruthy();
  await check(page, `${id}, highlighted`, stage);

  if (WITH_EMPTY_STATE.includes(id)) {
    await press(page, 'Control+a');
    await page.keyboard.type('qxqxqx');
    await page.waitForSelector(`#${id} .suggestible-input-empty`);
    await check(page, `${id}, empty`, stage);
  }
  await press(page, 'Escape');
}

test.each(GROUPS.map((group) => [Object.keys(group).join(', '), group]))(
  'axe finds nothing in %s when open, highlighted or empty',
  { timeout: 240_000 },
  async (_, group) => {
    const { page } = await openExample(...Object.keys(group));
    for (const [id, query] of Object.entries(group)) await checkStates(page, id, query);
  },
);

test('axe finds nothing while a source has failed or is loading, or the tags are full', async () => {
  const http = await openExample('http', 'tags');
  const { page } = http;
  await http.set('failure', '500');
  await http.type('o');
  await page.waitForSelector('.suggestible-input-failed');
  await check(page, 'failed');

  await http.set('failure', 'none');
  const answers = await holdAnswers(page);
  await http.type('s');
  await page.waitForSelector('.suggestible-input-loading');
  await check(page, 'loading');
  await answers.release('os');
  await page.keyboard.type('l');
  await page.waitForSelector('[data-loading] [role=option]');
  await check(page, 'loading over old rows');

  const tags = exampleOn(page, 'tags');
  await tags.set('max', 3);
  await tags.search('zig', 'Zig');
  await tags.press('ArrowDown', 'Enter', 'g');
  await page.waitForSelector('#tags .suggestible-input-suggestions');
  await check(page, 'full');
  await tags.press('Backspace', 'ArrowLeft');
  await page.waitForSelector('.suggestible-input-tag:focus-within');
  await check(page, 'on a tag');
  forgiveFailedRequests();
});
