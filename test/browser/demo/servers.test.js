import { expect, test } from 'vitest';
import { scrollToEnd } from '../sources/support.js';
import { paste } from '../support/act.js';
import { painted } from '../support/look.js';
import { forgiveFailedRequests, holdAnswers, needDatabase, openExample } from './support.js';

needDatabase();

test('a misspelt city is found by PostgreSQL, scrolled through three pages and picked', async () => {
  const pages = await openExample('pages');
  await pages.set('delay', 0);
  await pages.search('san fransisco', 'San Francisco United States');
  await pages.page.hover('#pages [role=listbox]');
  // The wheel stops as soon as a further page is asked for.
  for (const count of [30, 45]) {
    while (!(await pages.page.$('[aria-busy]')) && (await pages.rows()).length < count) {
      await pages.page.mouse.wheel({ deltaY: 120 });
      await painted(pages.page);
    }
    await expect.poll(pages.rows).toHaveLength(count);
  }

  const { items } = await pages.page.evaluate(async () =>
    (await fetch('/api/cities?q=san+fransisco&limit=45')).json(),
  );
  expect(await pages.rows()).toEqual(items.map(({ name, country }) => `${name} ${country}`));
  await pages.page.click('#pages [role=option][aria-posinset="32"]');
  expect(await pages.value()).toBe(items[31].name);
});

test('on the flaky server a further page fails, and comes on Retry', async () => {
  const pages = await openExample('pages');
  await pages.set('delay', 0);
  await pages.set('failure', 'flaky');
  await pages.search('torotno', 'Toronto Canada');
  await scrollToEnd(pages.page);
  await pages.page.waitForSelector('.suggestible-input-retry');
  await pages.page.click('.suggestible-input-retry');
  await expect.poll(pages.rows).toHaveLength(30);
  forgiveFailedRequests();
});

test('the offices show before the server has answered, and are not listed twice', async () => {
  const stream = await openExample('stream');
  const answers = await holdAnswers(stream.page);
  await stream.search('london', 'London Canada');
  await answers.release('london');
  const rows = await stream.rows();
  expect(rows.slice(0, 2)).toEqual(['London Canada', 'London United Kingdom']);
  expect(rows.lastIndexOf('London Canada')).toBe(0);
});

test('the city follows the country', async () => {
  const dependent = await openExample('dependent');
  async function expectLargest(city) {
    await dependent.click('#address-city');
    await expect.poll(async () => (await dependent.rows())[0]).toBe(city);
    await dependent.press('Escape');
  }
  await expectLargest('Toronto');
  await dependent.search('', 'Canada');
  await dependent.press('ArrowDown', 'ArrowDown', 'Enter');
  await expectLargest('Oslo');
});

test('an answer that TanStack Query has cached is back at once', async () => {
  const cached = await openExample('own-fetching');
  await cached.search('berge', 'Berge Germany');
  await cached.press('n');
  await expect.poll(async () => (await cached.rows())[0]).toBe('Bergen Norway');
  await cached.press('Backspace');
  expect((await cached.rows())[0]).toBe('Berge Germany');
});

test('pasted cities are looked up in PostgreSQL, and an unknown one stays as text', async () => {
  const tags = await openExample('server-tags');
  await paste(tags.page, 'Oslo, kyoto, Hobbiton, Lima');
  await expect.poll(() => tags.texts('.suggestible-input-tag')).toEqual(['Oslo', 'Kyoto', 'Lima']);
  expect(await tags.value()).toBe('Hobbiton');
});
