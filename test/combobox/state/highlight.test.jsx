import { act, renderHook } from '@testing-library/react';
import { useSuggestibleInput } from 'suggestible-input';
import { describe, expect, test, vi } from 'vitest';
import {
  CITIES,
  Controlled,
  highlighted,
  input,
  numbered,
  option,
  rows,
  typeInto,
} from '../../support/page.jsx';

describe('the highlight follows its suggestion', () => {
  const copies = () => CITIES.map((city) => ({ ...city }));

  test('when rows are added above it', async () => {
    const { user, update } = await typeInto('ap{ArrowUp}');
    update({ suggestions: ['Ape', 'Apt', 'Apricot', 'Apricot jam'] });
    expect(highlighted()).toBe('Apricot');
    await user.keyboard('{ArrowDown}');
    expect(highlighted()).toBe('Apricot jam');
  });

  test('into a copy of the list, whose object is then the one chosen', async () => {
    const onChoose = vi.fn();
    const { user, update } = await typeInto('tor{ArrowDown}', { suggestions: copies(), onChoose });
    const suggestions = copies();
    update({ suggestions });
    await user.keyboard('{Enter}');
    expect(onChoose.mock.calls[0][0]).toBe(suggestions[0]);
  });

  test('when it trades places with another of the same name', async () => {
    const onChoose = vi.fn();
    const [france, texas] = [{ name: 'Paris' }, { name: 'Paris' }];
    const { user, update } = await typeInto('pa{ArrowDown}', { suggestions: [france, texas], onChoose });
    update({ suggestions: [texas, france] });
    await user.keyboard('{Enter}');
    expect(onChoose.mock.calls[0][0]).toBe(france);
  });

  test.each([
    ['goes', { suggestions: ['Apricot'] }],
    ['is disabled', { isDisabled: ({ name }) => name === 'Apple' }],
  ])('and is gone when that %s, so that Enter submits', async (_, change) => {
    const { user, update, submits } = await typeInto('ap{ArrowDown}');
    update(change);
    expect(highlighted()).toBeNull();
    await user.keyboard('{Enter}');
    expect(submits).toHaveLength(1);
  });
});

test('a moved highlight renders two rows', async () => {
  const renderSuggestion = vi.fn(({ name }) => name);
  const rendered = () => [...new Set(renderSuggestion.mock.calls.map(([{ name }]) => name))].sort();
  const { user } = await typeInto(
    'item{ArrowDown}',
    { suggestions: numbered(9), renderSuggestion },
    Controlled,
  );
  renderSuggestion.mockClear();
  await user.keyboard('{ArrowDown}');
  expect(rendered()).toEqual(['Item 1', 'Item 2']);
  renderSuggestion.mockClear();
  await user.hover(option('Item 7'));
  expect(rendered()).toEqual(['Item 2', 'Item 7']);
});

describe('onHighlightChange', () => {
  test('it reports each move once, and -1 when the highlight goes', async () => {
    const onHighlightChange = vi.fn();
    await typeInto('ap{ArrowDown}{ArrowDown}{Home}{End}{ArrowDown}{Escape}', { onHighlightChange });
    const [apple, none] = [
      [0, { name: 'Apple' }],
      [-1, undefined],
    ];
    expect(onHighlightChange.mock.calls).toEqual([apple, [1, { name: 'Apricot' }], none, apple, none]);
  });

  test.each([
    ['{ArrowDown}', [0, { name: 'Apple' }]],
    ['{ArrowUp}', [1, { name: 'Apricot' }]],
  ])('it names the row that %s opens on', async (key, call) => {
    const onHighlightChange = vi.fn();
    await typeInto(key, { defaultValue: 'ap', onHighlightChange });
    expect(onHighlightChange.mock.calls).toEqual([call]);
  });

  test('with highlightFirst it names each new best row', async () => {
    const onHighlightChange = vi.fn();
    const { user } = await typeInto('ap', { highlightFirst: true, onHighlightChange });
    expect(onHighlightChange).toHaveBeenLastCalledWith(0, { name: 'Apple' });
    await user.keyboard('r');
    expect(onHighlightChange).toHaveBeenLastCalledWith(0, { name: 'Apricot' });
    await user.keyboard('zzzz');
    expect(onHighlightChange).toHaveBeenLastCalledWith(-1, undefined);
  });
});

describe('highlightedIndex', () => {
  test('it is obeyed, and the keys only ask', async () => {
    const onHighlightChange = vi.fn();
    const { user } = await typeInto('ap', { highlightedIndex: 1, onHighlightChange });
    onHighlightChange.mockClear();
    await user.keyboard('{ArrowUp}{ArrowUp}');
    expect(highlighted()).toBe('Apricot');
    expect(onHighlightChange.mock.calls.map(([index]) => index)).toEqual([0, 0]);
    await user.keyboard('{Enter}');
    expect(input()).toHaveValue('Apricot');
  });

  test.each([-1, 99, NaN])('%d highlights nothing', async (highlightedIndex) => {
    await typeInto('ap', { highlightedIndex });
    expect(rows()).toHaveLength(2);
    expect(highlighted()).toBeNull();
  });
});

describe('the highlight of highlightFirst', () => {
  test('it goes to a new first row, which Enter then chooses', async () => {
    const { user, update } = await typeInto('ap', { highlightFirst: true });
    update({ suggestions: ['Apple', 'Ap'] });
    expect(highlighted()).toBe('Ap');
    await user.keyboard('{Enter}');
    expect(input()).toHaveValue('Ap');
  });

  test.each([
    ['', ''],
    ['b{Backspace}', ''],
    ['ch', 'Cherry'],
    ['{ArrowDown}', 'Apricot'],
  ])('leaving after %j with chooseOnBlur gives %j', async (keys, text) => {
    await typeInto(`${keys}{Tab}`, { minQueryLength: 0, highlightFirst: true, chooseOnBlur: true });
    expect(input()).toHaveValue(text);
  });

  test('it is not on the rows of an app that is loading', async () => {
    const { update } = await typeInto('ap', { highlightFirst: true, loading: true });
    expect([rows(), highlighted()]).toEqual([['Apple', 'Apricot'], null]);
    update({ loading: false });
    expect(highlighted()).toBe('Apple');
  });
});

test('the highlight does not pass to a namesake when its own record goes', async () => {
  const [france, texas] = [1, 2].map((id) => ({ name: 'Paris', id }));
  const { update } = await typeInto('pa{ArrowDown}', { suggestions: [france, texas] });
  update({ suggestions: [texas] });
  expect(highlighted()).toBeNull();
});

test('nor to another object whose fields are all private', async () => {
  const city = (name) => Object.create({ name });
  const [paris, parma] = [city('Paris'), city('Parma')];
  const { update } = await typeInto('par{ArrowDown}', { suggestions: [paris, parma] });
  update({ suggestions: [parma] });
  expect(highlighted()).toBeNull();
});

test('far down a long list, the highlight follows a record that is edited and moved', () => {
  const items = (fields) => Array.from({ length: 2_100 }, (_, at) => ({ name: `Item ${at}`, ...fields }));
  const { result, rerender } = renderHook(
    (suggestions) => useSuggestibleInput({ suggestions, maxSuggestions: Infinity, open: true }),
    { initialProps: items() },
  );
  act(() => result.current.highlight(2_050));
  rerender([{ name: 'New' }, ...items({ isEdited: true })]);
  const { rows, highlightedIndex } = result.current;
  expect(rows[highlightedIndex].name).toBe('Item 2050');
});
