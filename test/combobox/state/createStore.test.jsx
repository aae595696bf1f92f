import { useState } from 'react';
import { SuggestibleInput } from 'suggestible-input';
import { describe, expect, test, vi } from 'vitest';
import { button, FRUIT, highlighted, input, option, rows, setup, typeInto } from '../../support/page.jsx';

describe('onOpenChange', () => {
  test.each([
    ['escape', (user) => user.keyboard('{Escape}')],
    ['enter', (user) => user.keyboard('{Enter}')],
    ['choose', (user) => user.click(option('Apple'))],
    ['clear', (user) => user.click(button('Clear'))],
    ['blur', (user) => user.tab()],
    ['input', (user) => user.clear(input())],
  ])('it reports one opening and one closing by %s', async (reason, close) => {
    const onOpenChange = vi.fn();
    const { user } = await typeInto('ap', { onOpenChange });
    await close(user);
    await user.click(document.body);
    expect(onOpenChange.mock.calls).toEqual([
      [true, 'input'],
      [false, reason],
    ]);
  });
});

describe('open', () => {
  test('true shows the matches of the text from the start, whatever the user does', async () => {
    const onOpenChange = vi.fn();
    const { user } = setup({ open: true, defaultValue: 'ap', onOpenChange });
    expect(rows()).toEqual(['Apple', 'Apricot']);
    await user.type(input(), '{Escape}');
    expect(rows()).toEqual(['Apple', 'Apricot']);
    expect(onOpenChange.mock.calls).toEqual([[false, 'escape']]);
  });

  test('false keeps the list away and Enter submitting, until it turns true', async () => {
    const onOpenChange = vi.fn();
    const { submits, update } = await typeInto('ch{ArrowDown}{Enter}', { open: false, onOpenChange });
    expect([rows(), submits.length]).toEqual([[], 1]);
    expect(onOpenChange).toHaveBeenCalledWith(true, 'input');
    update({ open: true });
    expect(rows()).toEqual(['Cherry']);
  });

  test('defaultOpen starts open, and can be closed by a click elsewhere', async () => {
    const { user } = setup({ defaultOpen: true, defaultValue: 'ch' });
    expect(rows()).toEqual(['Cherry']);
    await user.click(document.body);
    expect(rows()).toEqual([]);
  });

  test.each(['open', 'defaultOpen'])('%s on an empty input lists all, as the open action does', (prop) => {
    setup({ [prop]: true });
    expect(rows()).toEqual(FRUIT);
  });
});

describe('a parent that holds the text, the opening and the highlight', () => {
  function Parent(props) {
    const [value, setValue] = useState(props.initial ?? '');
    const [open, onOpenChange] = useState(false);
    const [highlightedIndex, onHighlightChange] = useState(-1);
    const held = { value, open, onOpenChange, highlightedIndex, onHighlightChange };
    const { initial, ...rest } = props;
    return <SuggestibleInput {...rest} {...held} onChange={(event) => setValue(event.target.value)} />;
  }

  test.each([
    ['ap{ArrowDown}{ArrowDown}', {}, 'Apricot'],
    ['a{ArrowDown}p', {}, null],
    ['ap{Escape}{ArrowDown}', {}, 'Apple'],
    ['ap{Escape}{ArrowUp}', {}, 'Apricot'],
    ['ap', { highlightFirst: true }, 'Apple'],
    ['a{ArrowDown}p', { highlightFirst: true }, 'Apple'],
    ['ap{ArrowDown}{ArrowDown}', { previewHighlighted: true }, 'Apricot'],
  ])('gets the usual result from %s with %o', async (keys, props, row) => {
    await typeInto(keys, props, Parent);
    expect(rows()).toEqual(['Apple', 'Apricot']);
    expect(highlighted()).toBe(row);
  });
});

test('onQueryChange reports typing and clearing, and no choice, preview or value', async () => {
  const onQueryChange = vi.fn();
  const keys = 'ap{ArrowDown}{Escape}{ArrowDown}{Enter}';
  const { user, update } = await typeInto(keys, { onQueryChange, previewHighlighted: true });
  update({ value: 'Fig' });
  await user.click(button('Clear'));
  expect(onQueryChange.mock.calls).toEqual([['a'], ['ap'], ['']]);
});

describe('stateReducer', () => {
  const on =
    (wanted, change) =>
    (state, { type, changes }) =>
      type === wanted ? { ...changes, ...change(state, changes) } : changes;

  test('it is told the state, the reason and the changes, once for each', async () => {
    const stateReducer = vi.fn((_, { changes }) => changes);
    const { user } = await typeInto('ap', { stateReducer });
    stateReducer.mockClear();
    await user.keyboard('{ArrowDown}');
    const state = { isOpen: true, query: 'ap', isListingAll: false, highlightedIndex: -1 };
    expect(stateReducer.mock.calls).toEqual([
      [state, { type: 'arrow', changes: { ...state, highlightedIndex: 0 } }],
    ]);
  });

  test('it can keep the list as it was through a choice, and no closing is reported', async () => {
    const onOpenChange = vi.fn();
    await typeInto('ap{ArrowUp}{Enter}', { stateReducer: on('choose', (state) => state), onOpenChange });
    expect(input()).toHaveValue('Apricot');
    expect([rows(), highlighted()]).toEqual([['Apple', 'Apricot'], 'Apricot']);
    expect(onOpenChange).toHaveBeenCalledOnce();
  });

  test('it can make the arrows wrap', async () => {
    const wrap = on('arrow', (_, { highlightedIndex }) => ({
      highlightedIndex: Math.max(highlightedIndex, 0),
    }));
    await typeInto('ap{ArrowDown}{ArrowDown}{ArrowDown}', { stateReducer: wrap });
    expect(highlighted()).toBe('Apple');
  });

  test('it can search for a part of the text', async () => {
    const lastWord = on('input', (_, { query }) => ({ query: query.split(' ').at(-1) }));
    await typeInto('I like ch', { stateReducer: lastWord });
    expect(rows()).toEqual(['Cherry']);
    expect(input()).toHaveValue('I like ch');
  });

  test('it can open the list on focus', async () => {
    await typeInto('', { defaultValue: 'ch', stateReducer: on('focus', () => ({ isOpen: true })) });
    expect(rows()).toEqual(['Cherry']);
  });
});
