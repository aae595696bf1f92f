import { describe, expect, test, vi } from 'vitest';
import { input, marks, numbered, option, options, part, rows, setup } from '../support/page.jsx';
import { spoken, typeInto } from '../support/page.jsx';
import { takeWarnings } from '../support/setup.js';

const ways = {
  'an array': (list) => ({ suggestions: list }),
  'an unranked array': (list) => ({ suggestions: list, ranker: false }),
  'a source': (list) => ({ suggestions: () => list }),
};

describe.each(Object.keys(ways))('in %s', (way) => {
  const from = ways[way];

  test.each([[null], [undefined], [{}], [{ name: null }], [{ name: {} }], [''], [true]])(
    'the entry %j is skipped, and one warning names its index',
    async (bad) => {
      await typeInto('app', from(['Apple', 'Apple pie', 'Apple tart', bad, 'Apple sauce']));
      expect(rows()).toHaveLength(4);
      expect(takeWarnings()).toEqual([expect.stringMatching(/\b3\b/)]);
    },
  );

  test('numbers are their text, zero too', async () => {
    const onChoose = vi.fn();
    const object = { name: 10 };
    const { user } = await typeInto('0', { ...from([0, object]), onChoose, closeOnSelect: false });
    await user.click(option('0'));
    await user.click(option('10'));
    expect(input()).toHaveValue('10');
    expect(onChoose.mock.calls[0][0]).toEqual({ name: '0' });
    expect(onChoose.mock.calls[1][0]).toBe(object);
  });

  test('equal names, frozen and circular, are told apart', async () => {
    const onChoose = vi.fn();
    const twins = [{ name: 'Paris' }, { name: 'Paris' }];
    for (const twin of twins) Object.freeze(Object.assign(twin, { self: twin, toJSON: expect.unreachable }));
    const list = Object.freeze([...twins, twins[0], 'Paris', 'Paris']);
    await typeInto('pa{ArrowDown}{ArrowDown}{Enter}', { ...from(list), onChoose });
    expect(onChoose.mock.calls[0][0]).toBe(twins[1]);
  });

  test('markup is plain text', async () => {
    const name = '<img src=x> & <b>bold</b>';
    await typeInto('<b>', from([name]));
    expect(rows()).toEqual([name]);
    expect(options()[0].querySelector('img, b')).toBeNull();
  });

  test('getName reads objects, and strings stay strings', async () => {
    const onChoose = vi.fn();
    const book = { title: 'Emma', name: 'Austen' };
    const getName = ({ title }) => title.toString();
    const { user } = await typeInto('em', { ...from([book, 'Emile']), getName, onChoose });
    expect(rows()).toEqual(['Emma', 'Emile']);
    await user.click(option('Emma'));
    expect(input()).toHaveValue('Emma');
    expect(onChoose.mock.calls[0][0]).toBe(book);
  });

  test('maxSuggestions={0} shows no rows, and does not say that there are none', async () => {
    await typeInto('a{ArrowDown}', { ...from(['Apple']), maxSuggestions: 0 });
    expect(part('suggestions')).toBeNull();
    expect(spoken()).toBe('');
  });

  test('a query over 256 characters gets no suggestions, and the text is untouched', async () => {
    const { user } = await typeInto('', from(['a'.repeat(300)]));
    await user.paste('a'.repeat(256));
    expect(rows()).toHaveLength(1);
    await user.keyboard('a');
    expect(rows()).toEqual([]);
    expect(input()).toHaveValue('a'.repeat(257));
  });
});

test.each(['.*', '(', '[', '\\', '$&', '__proto__', 'constructor'])(
  '%s is a plain query and name',
  async (text) => {
    const { user } = await typeInto('', { suggestions: ['Fig', text], getSection: ({ name }) => name });
    await user.paste(text);
    expect(rows()).toEqual([text]);
    await user.keyboard('{ArrowDown}{Enter}');
    expect(input()).toHaveValue(text);
  },
);

test.each([-1, NaN])('maxSuggestions={%d} is the default, with one warning', async (maxSuggestions) => {
  await typeInto('item', { suggestions: numbered(20), maxSuggestions });
  expect(rows()).toHaveLength(10);
  expect(takeWarnings()).toEqual([expect.stringContaining('maxSuggestions')]);
});

test('a bad entry in a list that is new on every render is warned of once', async () => {
  const { user, update } = setup({ suggestions: ['Apple', null] });
  await user.type(input(), 'a');
  update({ suggestions: ['Apple', null] });
  await user.keyboard('p');
  expect(takeWarnings()).toHaveLength(1);
});

test('a long name is searched in its first 1,024 characters, and shown and chosen whole', async () => {
  const name = `start ${'x'.repeat(1100)} finish`;
  const { user } = await typeInto('finish', { suggestions: [name] });
  expect(rows()).toEqual([]);
  await user.clear(input());
  await user.keyboard('start');
  expect([rows(), marks()]).toEqual([[name], ['start']]);
  await user.keyboard('{ArrowDown}{Enter}');
  expect(input()).toHaveValue(name);
});

test('over two million entries show the failed state, and typing goes on', async () => {
  await typeInto('ap', { suggestions: Array(2_000_001).fill('Apple') });
  expect(part('failed')).toHaveTextContent('Could not load suggestions.');
  expect(input()).toHaveValue('ap');
  expect(takeWarnings()).toEqual([expect.stringMatching(/2,000,000.*source/)]);
});
