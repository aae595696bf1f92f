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
} from './support.js';

needDatabase();

/** For each example, some text that lists rows. */
const QUERIES = {
  cities: 'oslo',
  basic: 'berry',
  ticket: 'a',
  objects: 'on',
  restyled: 'git',
  theme: '',
  sections: '',
  keywords: 'london',
  custom: 'lon',
  links: '',
  translated: 'ال',
  recent: 'p',
  behaviour: 'ap',
  callbacks: 'pe',
  completion: 'v',
  'on-demand': '',
  form: 'europe/l',
  inline: '',
  overlay: '',
  'other-text': 'lon',
  controlled: '',
  reducer: 'ja',
  http: 'oslo',
  pages: 'oslo',
  stream: 'lo',
  dependent: '',
  'own-fetching': 'oslo',
  'server-tags': 'oslo',
  select: '',
  tags: 's',
  recipients: 'a',
  'controlled-tags': 'lon',
  mentions: '@a',
  windowed: '',
};

/** The examples in shadow roots, whose open lists are checked in frameworks.test.js. */
const ISOLATED = ['bootstrap', 'tailwind'];

/** The examples that show something when nothing matches. */
const WITH_EMPTY_STATE = ['cities', 'theme', 'http', 'custom', 'callbacks', 'inline'];

async function check(page, state, context = ':is(.bench, .hero-demo)') {
  for (const scheme of ['light', 'dark']) {
    // From script, since a real click would take the focus and close the list.
    await page.$eval(`header [value=${scheme}]`, (option) => option.click());
    expect.soft(await violationsOn(page, context), `${state}, ${scheme}`).toEqual([]);
  }
}

test('axe finds nothing on the whole page, with its lists closed', { timeout: 240_000 }, async () => {
  const page = await openLoadedDemo();
  await page.click('#cities summary');
  const sections = await page.$$eval('section', (all) => all.map(({ id }) => id));
  expect(sections.filter((id) => !ISOLATED.includes(id))).toEqual(Object.keys(QUERIES));
  await check(page, 'closed', 'html');
});

test.each(Object.entries(QUERIES))(
  'axe finds nothing in %s when open, highlighted or empty',
  async (id, query) => {
    const example = await openExample(id);
    const { page } = example;
    if (id === 'on-demand') await example.click('.actions button');
    if (id === 'recent') {
      await example.search('plum', 'Plum');
      await example.press('ArrowDown', 'Enter');
      await example.click('.suggestible-input-clear');
    }
    await example.type(query);
    await page.waitForSelector(`#${id}:not(:has([data-loading])) [role=option]`);
    await check(page, 'open');

    await example.press('ArrowDown');
    expect(await example.active()).toBeTruthy();
    await check(page, 'highlighted');

    if (WITH_EMPTY_STATE.includes(id)) {
      await press(page, 'Control+a');
      await page.keyboard.type('qxqxqx');
      await page.waitForSelector('.suggestible-input-empty');
      await check(page, 'empty');
    }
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
