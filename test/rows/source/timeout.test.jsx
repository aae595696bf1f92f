import { SuggestibleTags } from 'suggestible-input';
import { beforeEach, expect, test, vi } from 'vitest';
import { pass, stopClock } from '../../support/clock.js';
import { button, numbered, part, rows, typeInto } from '../../support/page.jsx';
import { createServer, createStreams } from '../../support/server.js';

let server;
beforeEach(() => {
  stopClock();
  server = createServer();
});

const ask = (keys, props, Component) =>
  typeInto(keys, { suggestions: server.source, debounce: 0, ...props }, Component);
const failure = () => part('failed')?.firstChild.textContent;

test('old rows are marked stale, give way to the failure after 15 s, and a late answer still shows', async () => {
  const onSourceError = vi.fn();
  const { user } = await ask('a', { onSourceError });
  await server.last().answer(['Apple']);
  expect(part('suggestions')).not.toHaveAttribute('data-stale');
  await user.keyboard('p');
  await pass(14_900);
  expect(rows()).toEqual(['Apple']);
  expect(part('suggestions')).toHaveAttribute('data-stale');

  await pass(200);
  expect([rows(), failure()]).toEqual([[], 'Could not load suggestions.']);
  expect(onSourceError.mock.calls).toMatchObject([[{ name: 'TimeoutError' }, 'ap']]);
  await server.last().answer(['Apricot']);
  expect([rows(), failure()]).toEqual([['Apricot'], undefined]);
});

test.each([
  ['Retry', (user) => user.click(button('Retry'))],
  ['closing', (user) => user.keyboard('{Escape}')],
])('%s aborts a request that has timed out', async (_, end) => {
  const { user } = await ask('a', { sourceTimeout: 100 });
  const hung = server.last();
  await pass(100);
  expect(hung.signal.aborted).toBe(false);
  await end(user);
  expect(hung.signal.aborted).toBe(true);
});

test('a page that times out keeps the rows, and only its retry is heard', async () => {
  const { user } = await ask('i', { sourceTimeout: 100, maxSuggestions: 2 });
  await server.last().answer({ items: numbered(2), next: 2 });
  await user.keyboard('{ArrowDown}');
  const hung = server.last();
  await pass(100);
  await user.click(button('Retry'));
  await hung.answer({ items: ['Late'] });
  await server.last().answer({ items: ['Item 3'] });
  expect([rows(), server.last().cursor]).toEqual([numbered(3), 2]);
});

test('a stream has the time for each batch, and goes on after a late one', async () => {
  server = createStreams();
  await ask('a', { sourceTimeout: 100 });
  await pass(80);
  await server.last().yield(['Apple']);
  await pass(80);
  expect(failure()).toBeUndefined();
  await pass(30);
  expect(failure()).toBeDefined();
  await server.last().yield(['Apricot']);
  expect([rows(), failure()]).toEqual([['Apple', 'Apricot'], undefined]);
});

test.each([Infinity, 0])('with a sourceTimeout of %d it waits for ever', async (sourceTimeout) => {
  await ask('a', { sourceTimeout });
  await pass(60_000);
  expect(part('loading')).toBeInTheDocument();
});

test('the names of a paste time out too', async () => {
  const onSourceError = vi.fn();
  const { user } = await ask('', { sourceTimeout: 100, onSourceError }, SuggestibleTags);
  await user.paste('Fig, Kiwi');
  await pass(100);
  expect(onSourceError.mock.calls.map(([, query]) => query)).toEqual(expect.arrayContaining(['Fig', 'Kiwi']));
});
