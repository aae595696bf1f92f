import { describe, expect, test } from 'vitest';
import { violationsOn } from '../support/axe.js';
import { exampleOn, forgiveFailedRequests, holdAnswers, openLoadedDemo } from './support.js';

/** For each example, some text that lists rows. */
const QUERIES = {
  cities: 'oslo',
  basic: 'berry',
  objects: 'on',
  restyled: 'git',
  theme: '',
  sections: '',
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
  windowed: '',
};

/** The examples that show something when nothing matches. */
const WITH_EMPTY_STATE = ['cities', 'theme', 'http', 'custom', 'callbacks', 'inline'];

async function openIn(scheme) {
  const page = await openLoadedDemo();
  await page.click(`header [value=${scheme}]`);
  return page;
}

async function check(page, id, state) {
  expect.soft(await violationsOn(page, `#${id} :is(.bench, .hero-demo)`), `${id}, ${state}`).toEqual([]);
}

describe.each(['light', 'dark'])('in the %s scheme, axe finds nothing', { timeout: 240_000 }, (scheme) => {
  test('on the whole page, with its lists closed and its tags on show', async () => {
    const page = await openIn(scheme);
    await page.click('#cities summary');
    expect(await page.$$eval('section', (all) => all.map(({ id }) => id))).toEqual(Object.keys(QUERIES));
    expect(await violationsOn(page, 'html')).toEqual([]);
  });

  test('in any example that is open, highlighted or empty', async () => {
    const page = await openIn(scheme);
    await page.evaluate(() =>
      localStorage.setItem('demo-searches', JSON.stringify([{ query: 'Plum', timestamp: Date.now() }])),
    );

    for (const [id, query] of Object.entries(QUERIES)) {
      const example = exampleOn(page, id);
      if (id === 'on-demand') await example.click('.actions button');
      await example.type(query);
      await page.waitForSelector(`#${id}:not(:has([data-loading])) [role=option]`);
      await check(page, id, 'open');

      await example.press('ArrowDown');
      expect(await example.active()).toBeTruthy();
      await check(page, id, 'highlighted');

      if (WITH_EMPTY_STATE.includes(id)) {
        await page.keyboard.type('0000');
        await page.waitForSelector(`#${id} .suggestible-input-empty`);
        await check(page, id, 'empty');
      }
      await example.press('Escape');
    }
    await page.evaluate(() => localStorage.clear());
  });

  test('while a source has failed or is loading, or the tags are full', async () => {
    const page = await openIn(scheme);
    const http = exampleOn(page, 'http');
    await http.set('failure', '500');
    await http.type('o');
    await page.waitForSelector('#http .suggestible-input-failed');
    await check(page, 'http', 'failed');

    await http.set('failure', 'none');
    const answers = await holdAnswers(page);
    await http.type('s');
    await page.waitForSelector('#http .suggestible-input-loading');
    await check(page, 'http', 'loading');
    await answers.release('os');
    await page.keyboard.type('l');
    await page.waitForSelector('#http [data-loading] [role=option]');
    await check(page, 'http', 'loading over old rows');

    const tags = exampleOn(page, 'tags');
    await tags.set('max', 3);
    await tags.search('zig', 'Zig');
    await tags.press('ArrowDown', 'Enter', 'g');
    await page.waitForSelector('#tags .suggestible-input-suggestions');
    await check(page, 'tags', 'full');
    await tags.press('Backspace', 'ArrowLeft');
    await page.waitForSelector('#tags .suggestible-input-tag:focus-within');
    await check(page, 'tags', 'on a tag');
    forgiveFailedRequests();
  });
});
