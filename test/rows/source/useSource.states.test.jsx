import { beforeEach, describe, expect, test, vi } from 'vitest';
import { pass, stopClock } from '../../support/clock.js';
import { button, input, outside, part, rows, spoken, typeInto } from '../../support/page.jsx';
import { createServer } from '../../support/server.js';

let server;
beforeEach(() => {
  stopClock();
  server = createServer();
});

const ask = (keys, props) => typeInto(keys, { suggestions: server.source, debounce: 0, ...props });
const seen = () => part('suggestions')?.textContent;

test('loading is seen and spoken, and there is no list to point at yet', async () => {
  await ask('a');
  await pass(1000);
  expect([seen(), spoken()]).toEqual(['Loading…', 'Loading…']);
  expect(input()).toHaveAttribute('aria-expanded', 'false');
  expect(input()).not.toHaveAttribute('aria-controls');
});

test('a quick reload is not spoken, but a slow one is', async () => {
  const { user } = await ask('a');
  await server.last().answer(['Apple']);
  await user.keyboard('p');
  await pass(100);
  expect(spoken()).toBe('1 suggestion');
  await pass(2000);
  expect(spoken()).toBe('Loading…');
});

test.each([
  [undefined, 'No results'],
  ['Nothing here', 'Nothing here'],
  [null, undefined],
])('an empty answer with empty=%j shows %j, and is spoken', async (empty, text) => {
  await ask('a', { empty });
  await server.last().answer([]);
  expect([seen(), spoken()]).toEqual([text, text ?? 'No results']);
});

test('messages replace all three states', async () => {
  const messages = { loading: 'L', noResults: 'N', failed: 'F', retry: 'R', retryHint: 'H' };
  const { user } = await ask('a', { messages });
  expect(seen()).toBe('L');
  await server.last().fail();
  expect([seen(), spoken()]).toEqual(['FR', 'F H']);
  await user.click(button('R'));
  await server.last().answer([]);
  expect(seen()).toBe('N');
});

describe('a failure', () => {
  const error = new Error('down');
  const thrower = () => {
    throw error;
  };

  test.each([
    ['throws', thrower, error],
    ['rejects', () => Promise.reject(error), error],
    ['returns nothing', () => undefined, expect.any(TypeError)],
    ['returns a string', () => 'Apple', expect.any(TypeError)],
    ['resolves to an object', async () => ({ results: [] }), expect.any(TypeError)],
  ])('a source that %s shows the failed state, and typing goes on', async (_, bad, reported) => {
    const onSourceError = vi.fn();
    const suggestions = (query) => (query === 'a' ? bad() : ['Apple']);
    const { user } = await ask('a', { suggestions, onSourceError });
    await outside(() => {});
    expect(seen()).toContain('Could not load suggestions.');
    expect(spoken()).toContain('Could not load suggestions.');
    expect(onSourceError.mock.calls).toEqual([[reported, 'a']]);
    await user.keyboard('p');
    expect(seen()).toBe('Apple');
  });

  test('it takes the old rows away', async () => {
    const { user } = await ask('a');
    await server.last().answer(['Apple']);
    await user.keyboard('p');
    await server.last().fail();
    expect(rows()).toEqual([]);
  });

  test.each([
    ['the button', (user) => user.click(button('Retry'))],
    ['↓', (user) => user.keyboard('{ArrowDown}')],
  ])('%s retries it, and the input keeps the focus', async (_, retry) => {
    const { user, submits } = await ask('a');
    await server.last().fail();
    await retry(user);
    expect(seen()).toBe('Loading…');
    await server.last().answer(['Apple']);
    expect(server.queries()).toEqual(['a', 'a']);
    expect(rows()).toEqual(['Apple']);
    expect(input()).toHaveFocus();
    expect(submits).toEqual([]);
  });

  test('Escape closes it', async () => {
    const { user } = await ask('a');
    await server.last().fail();
    await user.keyboard('{Escape}');
    expect([seen(), spoken()]).toEqual([undefined, '']);
  });
});
