import { beforeEach, expect, test, vi } from 'vitest';
import { pass, stopClock } from '../../support/clock.js';
import { button, highlighted, input, numbered, root, rows, typeInto } from '../../support/page.jsx';
import { createStreams } from '../../support/server.js';

let server;
beforeEach(() => {
  stopClock();
  server = createStreams();
});

const ask = (keys, props) => typeInto(keys, { suggestions: server.source, debounce: 0, ...props });

test('each batch goes under the earlier ones, up to maxSuggestions, and the highlight stays', async () => {
  await ask('a', { highlightFirst: true, maxSuggestions: 3 });
  await server.last().yield(['Local']);
  expect([rows(), highlighted()]).toEqual([['Local'], 'Local']);
  await server.last().yield(['A', 'Local', 'B', 'C']);
  await server.last().end();
  expect([rows(), highlighted()]).toEqual([['Local', 'A', 'B'], 'Local']);
});

test('local rows skip the debounce, and the server’s do not', async () => {
  const fetched = [];
  async function* suggestions(query) {
    yield [`Local ${query}`];
    fetched.push(query);
    yield [`Server ${query}`];
  }
  const { user } = await typeInto('a', { suggestions });
  await user.keyboard('bc');
  await pass(10);
  expect([rows(), fetched]).toEqual([['Local abc'], ['a']]);
  await pass(150);
  expect([rows(), fetched]).toEqual([
    ['Local abc', 'Server abc'],
    ['a', 'abc'],
  ]);
});

test.each([
  ['typing', ({ user }) => user.keyboard('b')],
  ['closing', ({ user }) => user.keyboard('{Escape}')],
  ['leaving', ({ user }) => user.tab()],
  ['unmounting', ({ unmount }) => unmount()],
])('%s aborts the request and ends the iterator', async (_, cause) => {
  const view = await ask('a');
  const stream = server.last();
  await cause(view);
  expect([stream.signal.aborted, stream.wasEnded]).toEqual([true, true]);
  await stream.yield(['Late']);
  expect(rows()).toEqual([]);
});

test.each([
  ['a failure', (stream) => stream.fail()],
  ['a batch that is no array', (stream) => stream.yield('Apple')],
])('rows outlast %s, and a retry adds the rest', async (_, spoil) => {
  const onSourceError = vi.fn();
  const { user } = await ask('a', { onSourceError });
  await server.last().yield([{ name: 'Local' }]);
  await spoil(server.last());
  expect([rows(), onSourceError.mock.calls.length]).toEqual([['Local'], 1]);
  await user.click(button('Retry'));
  await server.last().yield([{ name: 'Local' }]);
  await server.last().yield([{ name: 'Apple' }]);
  expect(rows()).toEqual(['Local', 'Apple']);
});

test('leaving waits for a name in a later batch, and no longer', async () => {
  await ask('fig{Tab}', { requireChoice: true });
  await server.last().yield(['Figs']);
  expect(input()).toHaveValue('fig');
  await server.last().yield(['Fig']);
  expect([input().value, server.last().wasEnded]).toEqual(['Fig', true]);
});

test('a stream that never ends and never waits is given up', async () => {
  async function* suggestions() {
    for (;;) yield ['Apple'];
  }
  await typeInto('a', { suggestions });
  await pass(10);
  expect(rows()).toEqual(['Apple']);
});

/** A source that yields a new row for as long as it is read. */
function endless() {
  const stream = {
    read: 0,
    async *suggestions() {
      for (;;) yield [`Item ${++stream.read}`];
    },
  };
  return stream;
}

test.each([{}, { requireChoice: true }])(
  'with %o, a stream is read only until the list is full',
  async (props) => {
    const stream = endless();
    await typeInto('i', { suggestions: stream.suggestions, ...props });
    await pass(10);
    expect([rows(), stream.read]).toEqual([numbered(10), 10]);
    expect(root()).not.toHaveAttribute('data-loading');
  },
);

test('a decision still finds a name past the rows that fit, and those in between render nothing', async () => {
  const renderSuggestion = vi.fn(({ name }) => name);
  async function* suggestions() {
    for (let at = 1; ; at++) yield [at === 500 ? 'Fig' : `Item ${at}`];
  }
  const { user } = await typeInto('fig', { suggestions, requireChoice: true, debounce: 0, renderSuggestion });
  await pass(10);
  renderSuggestion.mockClear();
  await user.keyboard('{Enter}');
  await pass(10);
  expect(input()).toHaveValue('Fig');
  expect(renderSuggestion.mock.calls.length).toBeLessThan(200);
});
