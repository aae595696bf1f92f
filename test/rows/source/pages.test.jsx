import { beforeEach, expect, test, vi } from 'vitest';
import { pass, stopClock } from '../../support/clock.js';
import { highlighted, numbered, options, rows, sections, spoken, typeInto } from '../../support/page.jsx';
import { createServer } from '../../support/server.js';

let server;
beforeEach(() => {
  stopClock();
  server = createServer();
});

const DOWN = '{ArrowDown}';

/** Shows a first page of five rows. */
async function open(props, items = numbered(5)) {
  const view = await typeInto('i', { suggestions: server.source, maxSuggestions: 5, ...props });
  await server.last().answer({ items, next: 'two' });
  return view;
}

test('the keys ask for the next page near the end, with no debounce, and its rows go underneath', async () => {
  const { user } = await open();
  await user.keyboard(DOWN.repeat(2));
  expect(server.requests).toHaveLength(1);
  expect(options()[0]).toHaveAttribute('aria-setsize', '-1');
  await user.keyboard(DOWN);
  expect(server.last()).toMatchObject({ query: 'i', cursor: 'two', limit: 5 });
  await server.last().answer({ items: ['Item 6'] });
  expect([rows(), highlighted()]).toEqual([numbered(6), 'Item 3']);
  expect(options()[0]).toHaveAttribute('aria-setsize', '6');
});

test('↓ on the last row waits, and asks once', async () => {
  const { user } = await open();
  await user.keyboard(DOWN.repeat(9));
  await pass(1000);
  expect([highlighted(), server.requests.length, spoken()]).toEqual(['Item 5', 2, 'Loading more…']);
});

test.each([
  ['fails', (request) => request.fail(), Error],
  ['is malformed', (request) => request.answer({ items: 'Item 6' }), TypeError],
])('a page that %s keeps the rows, and ↓ on the last retries it', async (_, spoil, Kind) => {
  const onSourceError = vi.fn();
  const { user } = await open({ onSourceError });
  await user.keyboard(DOWN.repeat(5));
  await spoil(server.last());
  expect([rows(), onSourceError.mock.calls]).toEqual([numbered(5), [[expect.any(Kind), 'i']]]);
  expect(spoken()).toContain('Could not load more suggestions.');
  await user.keyboard(DOWN);
  expect(server.requests.map(({ cursor }) => cursor)).toEqual([undefined, 'two', 'two']);
  await server.last().answer({ items: ['Item 6'] });
  expect([rows(), highlighted()]).toEqual([numbered(6), 'Item 5']);
});

test.each([
  ['the same cursor', () => ({ items: ['Item 1'], next: { after: 1 } })],
  ['empty pages', (cursor) => ({ items: cursor ? [] : ['Item 1'], next: (cursor ?? 0) + 1 })],
])('a server that sends %s for ever is not asked for ever', async (_, answer) => {
  const suggestions = vi.fn(async (_, { cursor }) => answer(cursor));
  const { user } = await typeInto('i', { suggestions });
  for (let press = 0; press < 20; press++) await user.keyboard(DOWN).then(() => pass(10));
  expect(rows()).toEqual(['Item 1']);
  expect(suggestions.mock.calls.length).toBeLessThanOrEqual(6);
});

test('an empty page on the way is passed over, and a cursor may be 0', async () => {
  await typeInto('i', { suggestions: server.source });
  await server.last().answer({ items: [], next: 0 });
  expect(server.last().cursor).toBe(0);
  await server.last().answer({ items: ['Item 1'] });
  expect(rows()).toEqual(['Item 1']);
});

test('getValue drops a row that comes twice, and keeps its namesake', async () => {
  const paris = (id) => ({ name: 'Paris', id });
  const { user } = await open({ getValue: ({ id }) => id, renderSuggestion: ({ id }) => id }, [paris(1)]);
  await user.keyboard(DOWN);
  await server.last().answer({ items: [paris('1'), paris(2)] });
  expect(rows()).toEqual(['1', '2']);
});

test('a later page’s sections do not move the rows on show', async () => {
  const { user } = await open({ getSection: ({ name }) => name[0] }, ['Ai', 'Bi']);
  await user.keyboard(DOWN);
  await server.last().answer({ items: ['Bii', 'Aii'] });
  expect(sections()).toEqual([
    ['A', 'Ai'],
    ['B', 'Bi', 'Bii'],
    ['A', 'Aii'],
  ]);
});

test('a new sourceKey voids the rows and the page under way, and asks again', async () => {
  const { user, update } = await open({ sourceKey: ['ca'], debounce: 0 });
  await user.keyboard(DOWN.repeat(5));
  const page = server.last();
  update({ sourceKey: ['ca'] });
  expect(page.signal.aborted).toBe(false);
  update({ sourceKey: ['us'] });
  await page.answer({ items: ['Late'] });
  expect([rows(), page.signal.aborted, server.last().cursor]).toEqual([[], true, undefined]);
  await server.last().answer(['Iowa']);
  expect([rows(), highlighted()]).toEqual([['Iowa'], null]);
});
