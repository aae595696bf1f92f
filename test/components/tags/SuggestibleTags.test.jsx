import { act, screen } from '@testing-library/react';
import { createRef } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { button, CITIES, highlighted, input, numbered, option, part, rows } from '../../support/page.jsx';
import { sections, spoken } from '../../support/page.jsx';
import { createServer } from '../../support/server.js';
import { setupTags, tags, typeTags } from '../../support/tags.jsx';

const PICK = '{ArrowDown}{Enter}';

describe('adding', () => {
  test('a choice becomes a tag, empties the text, is announced and leaves the list', async () => {
    const [onValueChange, onChoose] = [vi.fn(), vi.fn()];
    const { user, submits } = await typeTags(`ap${PICK}`, { onValueChange, onChoose });
    expect([tags(), input().value, spoken(), submits]).toEqual([['Apple'], '', 'Added Apple. 1 chosen.', []]);
    expect(onValueChange.mock.calls).toEqual([[[{ name: 'Apple' }]]]);
    expect(onChoose).toHaveBeenCalledOnce();
    await user.keyboard('ap');
    expect(rows()).toEqual(['Apricot']);
    await user.click(option('Apricot'));
    expect(input()).toHaveAccessibleDescription('Chosen: Apple, Apricot');
  });

  test('chosen ones do not use up the cap', async () => {
    await typeTags('it', { suggestions: numbered(9), defaultValue: numbered(3), maxSuggestions: 2 });
    expect(rows()).toEqual(['Item 4', 'Item 5']);
  });

  test('getValue tells equal names apart, and the very objects come back', async () => {
    const suggestions = [
      { title: 'Paris', id: 0 },
      { title: 'Paris', id: 1 },
    ];
    const readers = { getName: (city) => city.title, getValue: (city) => city.id };
    const onValueChange = vi.fn();
    const props = {
      ...readers,
      suggestions,
      onValueChange,
      defaultValue: [{ ...suggestions[0] }],
      name: 'c',
    };
    const { submits } = await typeTags(`pa${PICK}{Enter}`, props);
    expect(onValueChange.mock.lastCall[0][1]).toBe(suggestions[1]);
    expect(submits).toEqual([
      [
        ['c', '0'],
        ['c', '1'],
      ],
    ]);
  });

  test('it works with a source and sections', async () => {
    const server = createServer();
    const getSection = (city) => city.province;
    const { user } = await typeTags('t', {
      suggestions: server.source,
      getSection,
      defaultValue: ['Tofino'],
    });
    await server.last().answer(CITIES.slice(0, 3));
    expect(sections()).toEqual([['ON', 'Toronto', 'Tobermory']]);
    await user.keyboard(PICK);
    expect([tags(), rows()]).toEqual([['Tofino', 'Toronto'], []]);
  });

  test('closeOnSelect={false} keeps the other rows, for the next choice', async () => {
    const { user } = await typeTags(`ap${PICK}`, { closeOnSelect: false });
    expect(rows()).toEqual(['Apricot']);
    await user.keyboard(PICK);
    expect(tags()).toEqual(['Apple', 'Apricot']);
  });
});

test.each([
  ['{ArrowDown}', {}, 'Item 5'],
  ['{ArrowUp}', {}, 'Item 3'],
  ['', { highlightFirst: true }, 'Item 5'],
])('in a list that stays open, %j with %o goes on from the chosen row’s place', async (keys, props, row) => {
  const { user } = await typeTags('it', { suggestions: numbered(9), closeOnSelect: false, ...props });
  await user.click(option('Item 4'));
  if (keys) await user.keyboard(keys);
  expect(highlighted()).toBe(row);
});

test.each([
  ['Remove Fig', () => button('Remove Kiwi')],
  ['Remove Kiwi', input],
])('%s, pressed as a screen reader does, hands the focus on', (name, next) => {
  setupTags({ defaultValue: ['Fig', 'Kiwi'] });
  act(() => button(name).focus());
  act(() => button(name).click());
  expect(next()).toHaveFocus();
});

describe('allowNew', () => {
  test('a last row adds the typed text, trimmed, without onChoose', async () => {
    const [onValueChange, onChoose] = [vi.fn(), vi.fn()];
    const { user } = await typeTags(' ap ', { allowNew: true, onValueChange, onChoose });
    expect(rows()).toEqual(['Apple', 'Apricot', 'Add “ap”']);
    await user.keyboard('{ArrowUp}{Enter}');
    expect(onValueChange.mock.calls).toEqual([[[{ name: 'ap' }]]]);
    expect(onChoose).not.toHaveBeenCalled();
  });

  test.each(['cherry', 'fig', '  '])('%j, a suggestion, a tag or a blank, is not offered', async (text) => {
    await typeTags(text, { allowNew: true, defaultValue: ['Fig'] });
    expect(rows().join()).not.toContain('Add');
  });

  test('callbacks made for the app’s objects never see the typed row', async () => {
    const read = (city) => city.province.toLowerCase();
    const readers = { getSection: read, renderSuggestion: read, isDisabled: (city) => !read(city) };
    await typeTags(`zz${PICK}`, { allowNew: true, suggestions: CITIES, getName: read, ...readers });
    expect(tags()).toEqual(['zz']);
  });

  test('the row comes with the source’s answer, and offers the text as it is now', async () => {
    const server = createServer();
    const { user } = await typeTags('f', { allowNew: true, suggestions: server.source, debounce: 0 });
    await server.last().answer([]);
    await user.keyboard(`ig${PICK}`);
    expect([rows(), tags()]).toEqual([[], []]);
    await server.last().answer([]);
    expect(tags()).toEqual(['fig']);
  });

  test.each([
    ['adam@example.com', [], ['adam@example.com']],
    ['ADA@', [], ['ada@example.com']],
    ['adam@example.com', ['adam@example.com'], ['adam@example.com']],
  ])(
    'with highlightFirst, %s is no typo unless the first row holds it',
    async (text, defaultValue, added) => {
      const props = { allowNew: true, highlightFirst: true, suggestions: ['ada@example.com'], defaultValue };
      await typeTags(`${text}{Enter}`, props);
      expect(tags()).toEqual(added);
    },
  );

  test('with highlightFirst, Enter alone adds it', async () => {
    await typeTags('zz{Enter}', { allowNew: true, highlightFirst: true });
    expect(tags()).toEqual(['zz']);
  });
});

test('max keeps more out and says why, until one is removed', async () => {
  const onChoose = vi.fn();
  const { user } = await typeTags('ap{ArrowDown}', {
    max: 1,
    allowNew: true,
    defaultValue: ['Fig'],
    onChoose,
  });
  expect(part('suggestions')).toHaveTextContent('You can choose at most 1.');
  expect(spoken()).toContain('You can choose at most 1.');
  expect(highlighted()).toBeNull();
  await user.click(option('Apple'));
  expect([tags(), input().value, onChoose.mock.calls]).toEqual([['Fig'], 'ap', []]);
  await user.click(button('Remove Fig'));
  await user.keyboard(PICK);
  expect(tags()).toEqual(['Apple']);
});

describe('value', () => {
  test('it is obeyed, and a change that the parent refuses is not announced', async () => {
    const onValueChange = vi.fn();
    const { update } = await typeTags(`ch${PICK}`, { value: Object.freeze(['Fig']), onValueChange });
    expect(onValueChange.mock.calls).toEqual([[[{ name: 'Fig' }, { name: 'Cherry' }]]]);
    expect([tags(), spoken()]).toEqual([['Fig'], '']);
    update({ value: null });
    expect(tags()).toEqual([]);
  });

  test('of two equal tags, only the one that is removed goes', async () => {
    const { user } = setupTags({ defaultValue: ['Fig', 'Kiwi', 'Fig'] });
    await user.click(screen.getAllByRole('button', { name: 'Remove Fig' })[0]);
    expect(tags()).toEqual(['Kiwi', 'Fig']);
  });
});

test('renderTag draws a tag and can remove it, and the ref, classes and messages arrive', async () => {
  const ref = createRef();
  const { user } = setupTags({
    ref,
    defaultValue: ['Fig', 'Kiwi'],
    renderTag: ({ name }, { index, remove }) => <b onClick={remove}>{`${index} ${name}`}</b>,
    classNames: { tag: 'pill', tagRemove: 'cross' },
    messages: { removeTag: (name) => `Ôter ${name}`, clear: 'Effacer' },
  });
  await user.click(screen.getByText('0 Fig'));
  expect(tags()).toEqual(['0 Kiwi']);
  expect(button('Ôter Kiwi').matches('.pill .cross')).toBe(true);
  expect(button('Effacer')).toBeDisabled();
  expect(ref.current).toHaveFocus();
});
