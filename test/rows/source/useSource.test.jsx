import { beforeEach, describe, expect, test, vi } from 'vitest';
import { pass, stopClock } from '../../support/clock.js';
import { button, highlighted, input, marks, option, part, root, rows } from '../../support/page.jsx';
import { sections, setup, spoken, typeInto } from '../../support/page.jsx';
import { createServer } from '../../support/server.js';

let server;
beforeEach(() => {
  stopClock();
  server = createServer();
});

const ask = (keys, props) => typeInto(keys, { suggestions: server.source, debounce: 0, ...props });

/** Shows two rows for `a`, and leaves a request for `ap` under way. */
async function reload(props) {
  const view = await ask('a', props);
  await server.last().answer(['Apple', 'Avocado']);
  await view.user.keyboard('p');
  return view;
}

describe('asking', () => {
  test('mounting and focusing ask nothing', async () => {
    await ask('', { defaultValue: 'ap' });
    await pass(1000);
    expect(server.requests).toEqual([]);
  });

  test('results keep their order, are not filtered, are capped, and get their marks', async () => {
    await ask('ap', { maxSuggestions: 3 });
    expect(server.last()).toMatchObject({ query: 'ap', limit: 3 });
    await server.last().answer(['Kiwi', { name: 'Wild apple' }, 'Apple', 'Apricot']);
    expect(rows()).toEqual(['Kiwi', 'Wild apple', 'Apple']);
    expect(marks()).toEqual(['ap', 'Ap']);
  });

  test.each([
    [undefined, 150],
    [400, 400],
  ])('with debounce=%s it waits for %i ms of quiet once it has seen a promise', async (debounce, wait) => {
    const { user } = await ask('ap', { debounce });
    await pass(wait - 1);
    await user.keyboard('p');
    await pass(wait - 1);
    expect(server.queries()).toEqual(['a']);
    await pass(1);
    expect(server.queries()).toEqual(['a', 'app']);
  });

  test('a synchronous source never waits or loads', async () => {
    const suggestions = vi.fn((query) => [`${query}!`]);
    await typeInto('ab', { suggestions });
    expect(rows()).toEqual(['ab!']);
    expect(spoken()).toBe('1 suggestion');
    expect(suggestions).toHaveBeenCalledTimes(2);
  });

  test('a new function is no reason to ask again, but gets the next query', async () => {
    const { user, update } = await ask('a');
    const next = createServer();
    update({ suggestions: next.source });
    await server.last().answer(['Apple']);
    expect(rows()).toEqual(['Apple']);
    await user.keyboard('{ArrowDown}p');
    expect([server.queries(), next.queries()]).toEqual([['a'], ['ap']]);
  });

  test('a source and an array can take each other’s place', async () => {
    const { update } = await ask('a');
    update({ suggestions: ['Avocado'] });
    expect(server.last().signal.aborted).toBe(true);
    expect(rows()).toEqual(['Avocado']);
    update();
    await server.last().answer(['Apple']);
    expect(rows()).toEqual(['Apple']);
  });

  test('the toggle asks with an empty query', async () => {
    const { user } = setup({ suggestions: server.source, showToggle: true, defaultValue: 'ap' });
    await user.click(part('toggle'));
    expect(server.queries()).toEqual(['']);
  });

  test('results fall into sections', async () => {
    await ask('a', { getSection: ({ name }) => name[0] });
    await server.last().answer(['Banana', 'Apple', 'Berry']);
    expect(sections()).toEqual([
      ['B', 'Banana', 'Berry'],
      ['A', 'Apple'],
    ]);
  });
});

describe('aborting', () => {
  const causes = {
    'a choice': ({ user }) => user.click(option('Apple')),
    'a clear': ({ user }) => user.click(button('Clear')),
    Escape: ({ user }) => user.keyboard('{Escape}'),
    Enter: ({ user }) => user.keyboard('{Enter}'),
    Tab: ({ user }) => user.tab(),
    'a click outside': ({ user }) => user.click(document.body),
    'being disabled': ({ update }) => update({ disabled: true }),
    unmounting: ({ unmount }) => unmount(),
  };

  test.each(Object.keys(causes))('%s aborts the request, and its late answer never shows', async (cause) => {
    const view = await reload();
    await causes[cause](view);
    expect(server.last().signal.aborted).toBe(true);
    await server.last().answer(['Late']);
    await pass(1000);
    expect(part('suggestions')).toBeNull();
    expect(server.queries()).toEqual(['a', 'ap']);
  });

  test('a choice that keeps the list open aborts too', async () => {
    const { user } = await reload({ closeOnSelect: false });
    await user.click(option('Apple'));
    expect(server.last().signal.aborted).toBe(true);
    expect(rows()).toEqual(['Apple', 'Avocado']);
    expect(root()).not.toHaveAttribute('data-loading');
  });

  test('closing during the debounce means that it is never asked', async () => {
    await ask('ap{Escape}', { debounce: 150 });
    await pass(1000);
    expect(server.queries()).toEqual(['a']);
  });

  test('a new query aborts the last, whose answer or failure is then ignored', async () => {
    const onSourceError = vi.fn();
    await ask('app', { onSourceError });
    const [first, second, third] = server.requests;
    expect(server.requests.map(({ signal }) => signal.aborted)).toEqual([true, true, false]);
    await third.answer(['Apple']);
    await second.answer(['Stale']);
    await first.fail();
    expect(rows()).toEqual(['Apple']);
    expect(onSourceError).not.toHaveBeenCalled();
  });
});

describe('while loading', () => {
  test('old rows stay, as the same elements, and so does a row that is in both answers', async () => {
    const { user } = await ask('a');
    await server.last().answer(['Avocado', 'Apple']);
    const apple = option('Apple');
    await user.keyboard('p');
    expect(rows()).toEqual(['Avocado', 'Apple']);
    expect(root()).toHaveAttribute('data-loading');
    expect(part('loading')).toBeNull();
    await server.last().answer(['Apple']);
    expect(option('Apple')).toBe(apple);
    expect(root()).not.toHaveAttribute('data-loading');
  });

  test('highlightFirst waits for the new rows', async () => {
    await reload({ highlightFirst: true });
    expect(highlighted()).toBeNull();
    await server.last().answer(['Apricot']);
    expect(highlighted()).toBe('Apricot');
  });

  test('a highlight that the user put on an old row follows it into the answer', async () => {
    const { user } = await reload();
    await user.keyboard('{ArrowDown}');
    await server.last().answer(['Apricot', 'Apple']);
    expect(highlighted()).toBe('Apple');
  });

  test('↑ on a closed list lands on the last row once it comes', async () => {
    await ask('{ArrowUp}', { defaultValue: 'a' });
    await server.last().answer(['Apple', 'Avocado']);
    expect(highlighted()).toBe('Avocado');
  });

  test('the rows of an earlier visit do not come back', async () => {
    const { user } = await reload();
    await user.clear(input());
    await user.keyboard('b');
    expect(rows()).toEqual([]);
  });
});
