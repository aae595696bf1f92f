import { expect, test } from 'vitest';
import { takeProblems } from '../support/browser.js';
import { forgiveFailedRequests, holdAnswers, needDatabase, openExample } from './support.js';

needDatabase();

test('the server ranks the cities, and the page marks the matches', async () => {
  const http = await openExample('http');
  await http.search('vancouv', 'Vancouver Canada');
  await expect.poll(async () => (await http.texts('mark'))[0]).toBe('Vancouv');
  await http.press('ArrowDown', 'Enter');
  expect(await http.value()).toBe('Vancouver');
});

test('an answer that comes after a later one never shows', async () => {
  const http = await openExample('http');
  const answers = await holdAnswers(http.page);
  await http.type('lon');
  await answers.arrival('lon');
  await http.page.keyboard.type('g beach');
  await answers.release('long beach');
  await expect.poll(async () => (await http.rows())[0]).toBe('Long Beach United States');
  const rows = await http.rows();

  await answers.release('lon');
  expect(await http.rows()).toEqual(rows);
  expect(await answers.isAborted('lon')).toBe(true);
});

test.each([
  ['a 500', '500'],
  ['a dropped connection', 'drop'],
])('%s shows the failure, and Retry recovers', async (_, failure) => {
  const http = await openExample('http');
  await http.set('failure', failure);
  await http.type('oslo');
  await expect
    .poll(() => http.texts('.suggestible-input-failed span'))
    .toEqual(['Could not load suggestions.']);
  expect(await http.rows()).toEqual([]);
  expect(await http.output()).toMatch(/^Last failure, “o\w*”: \w*Error/);

  // From script, since a real click would take the focus and close the list.
  await http.page.$eval('#http [value=none]', (option) => option.click());
  await http.click('.suggestible-input-retry');
  await expect.poll(async () => (await http.rows())[0]).toBe('Oslo Norway');
  forgiveFailedRequests();
});

test('unmounting in the middle of a request aborts it, and its answer does no harm', async () => {
  const http = await openExample('http');
  const answers = await holdAnswers(http.page);
  await http.type('oslo');
  await answers.arrival('oslo');
  expect(await http.texts('.suggestible-input-loading')).toEqual(['Loading…']);
  expect(await answers.isAborted('oslo')).toBe(false);

  // From script, so that it is the unmounting that aborts, and not a blur.
  await http.page.$eval('#http [data-switch=mounted] input', (box) => box.click());
  await expect.poll(() => answers.isAborted('oslo')).toBe(true);
  await answers.release('oslo');
  expect(await http.texts('.stage')).toEqual(['Unmounted. Any request under way was aborted.']);
  expect(takeProblems()).toEqual([]);
});
