import { describe, expect, test, vi } from 'vitest';
import { Controlled, highlighted, input, rows, typeInto } from '../../support/page.jsx';
import { createServer } from '../../support/server.js';

const props = { completeInline: true, suggestions: ['Montréal', 'Moscow', 'Straße'] };

/** The text, with its selection in brackets. */
function shown() {
  const { value, selectionStart: from, selectionEnd: to } = input();
  return from === to ? value : `${value.slice(0, from)}[${value.slice(from, to)}]${value.slice(to)}`;
}

describe.each([
  ['uncontrolled', undefined],
  ['controlled', Controlled],
])('%s', (_, Parent) => {
  test.each([
    ['mon', 'mon[tréal]'],
    ['montre', 'montre[al]'],
    ['moscow', 'moscow'],
    ['monx', 'monx'],
    ['stras', 'stras'],
    ['strass', 'strass[e]'],
    ['mon{Backspace}', 'mon'],
    ['mon{Backspace}{Backspace}', 'mo'],
    ['mon{Escape}', 'mon'],
    ['mon{ArrowDown}', 'mon'],
    ['mon{End}', 'montréal'],
    ['mon{ArrowRight}{Escape}', 'montréal'],
    ['xos{Home}{Delete}m', 'mos'],
  ])('%s gives %s', async (keys, text) => {
    const { user } = await typeInto('', props, Parent);
    for (const key of keys.match(/{\w+}|./g)) await user.keyboard(key);
    expect(shown()).toBe(text);
  });
});

test('the query stays what was typed', async () => {
  const onQueryChange = vi.fn();
  await typeInto('mo', { ...props, onQueryChange });
  expect([onQueryChange.mock.calls, rows().length]).toEqual([[['m'], ['mo']], 2]);
  expect(input()).toHaveAttribute('aria-autocomplete', 'both');
});

test('a name longer than maxLength is not filled in', async () => {
  await typeInto('mon', { ...props, maxLength: 5 });
  expect(shown()).toBe('mon');
});

test('highlightFirst is on the row that was filled in', async () => {
  await typeInto('m', { ...props, highlightFirst: true, ranker: false, suggestions: ['Amos', 'Moscow'] });
  expect([shown(), highlighted()]).toEqual(['m[oscow]', 'Moscow']);
});

test('a slow source completes with its answer to this text, unless the caret has moved', async () => {
  const server = createServer();
  const { user } = await typeInto('m', { ...props, suggestions: server.source, debounce: 0 });
  await server.last().answer(['Moscow']);
  expect(shown()).toBe('m[oscow]');
  await user.keyboard('o');
  expect(shown()).toBe('mo');
  await user.keyboard('{ArrowLeft}');
  await server.last().answer(['Moscow']);
  expect(shown()).toBe('mo');
});
