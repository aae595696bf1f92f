import { expect, test } from 'vitest';
import { scrollToEnd } from '../sources/support.js';
import { press } from '../support/act.js';
import { painted } from '../support/look.js';
import { forgiveFailedRequests, holdAnswers, needDatabase, openExample } from './support.js';

needDatabase();

test('a misspelt city is found by PostgreSQL, scrolled through three pages and picked', async () => {
  const pages = await openExample('http');
  await pages.set('paged');
  await pages.search('san fransisco', 'San Francisco United States');
  await pages.page.hover('#http [role=listbox]');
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
  await pages.page.click('#http [role=option][aria-posinset="32"]');
  expect(await pages.value()).toBe(items[31].name);
});

test('on the flaky server a further page fails, and comes on Retry', async () => {
  const pages = await openExample('http');
  await pages.set('paged');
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

test('pasted cities are looked up, an unknown one stays as text, and the rows follow the country', async () => {
  const tour = await openExample('dependent');
  await tour.set('delay', 0);
  await tour.click('#tour');
  await tour.page.keyboard.sendCharacter('Bergen, kyoto, Hobbiton, Lima');
  await press(tour.page, 'Control+a', 'Control+x', 'Control+v');
  await expect.poll(() => tour.texts('.suggestible-input-tag')).toEqual(['Bergen', 'Kyoto', 'Lima']);
  expect(await tour.page.$eval('#tour', ({ value }) => value)).toBe('Hobbiton');
  await press(tour.page, 'Control+a', 'Backspace', 'Escape');

  for (const [country, largest] of Object.entries({ Canada: 'Toronto', Norway: 'Oslo' })) {
    await tour.page.focus('#tour-country');
    await press(tour.page, 'Control+a');
    await tour.page.keyboard.type(country);
    await press(tour.page, 'Enter');
    await tour.click('#tour');
    await expect.poll(async () => (await tour.rows())[0]).toBe(`${largest} ${country}`);
    await tour.press('Escape');
  }
});

test('TanStack Query’s cached answer is back at once, and another search never shows its rows', async () => {
  const cached = await openExample('own-fetching');
  await cached.set('delay', 0);
  await cached.search('berge', 'Berge Germany');
  await cached.press('n');
  await expect.poll(async () => (await cached.rows())[0]).toBe('Bergen Norway');
  await cached.press('Backspace');
  expect((await cached.rows())[0]).toBe('Berge Germany');

  await holdAnswers(cached.page);
  await cached.clear();
  await press(cached.page, 'ArrowDown');
  expect(await cached.rows()).toEqual([]);
  await press(cached.page, 'o');
  expect(await cached.rows()).toEqual([]);
  expect(await cached.texts('.suggestible-input-loading')).toEqual(['Loading…']);
});

test('TanStack Query’s failure takes the old rows away, and a click or ↓ retries', async () => {
  const cached = await openExample('own-fetching');
  // From script, since a real click would take the focus and close the list.
  const setFailure = (value) =>
    cached.page.$eval(`#own-fetching [data-switch=failure] [value="${value}"]`, (option) => option.click());
  await cached.set('delay', 0);
  await cached.search('berg', 'Berg Germany');
  for (const [letter, retry, first] of [
    ['e', () => cached.page.click('.suggestible-input-empty button'), 'Berge Germany'],
    ['n', () => cached.press('ArrowDown'), 'Bergen Norway'],
  ]) {
    await setFailure('500');
    await cached.press(letter);
    await cached.page.waitForSelector('.suggestible-input-empty button');
    expect(await cached.rows()).toEqual([]);
    await setFailure('none');
    await painted(cached.page);
    await retry();
    await expect.poll(async () => (await cached.rows())[0]).toBe(first);
  }
  forgiveFailedRequests();
});
