import { createRef } from 'react';
import DefaultExport, { SuggestibleInput } from 'suggestible-input';
import { describe, expect, test, vi } from 'vitest';
import { button, CITIES, input, marks, numbered, option, part } from '../../support/page.jsx';
import { recordChanges, rows, setup, typeInto } from '../../support/page.jsx';

test('the component is the default export too', () => {
  expect(DefaultExport).toBe(SuggestibleInput);
});

describe('suggesting', () => {
  test('nothing shows until something is typed, and the list goes with the text', async () => {
    const { user } = await typeInto('');
    expect(part('suggestions')).toBeNull();
    await user.keyboard('ap');
    expect(rows()).toEqual(['Apple', 'Apricot']);
    expect(marks()).toEqual(['Ap', 'Ap']);
    await user.keyboard('{Backspace}{Backspace}');
    expect(part('suggestions')).toBeNull();
  });

  test('a misspelt name is found', async () => {
    await typeInto('torotno', { suggestions: CITIES });
    expect(rows()[0]).toBe('Toronto');
  });

  test.each(['zzz', '   '])('%j shows no list', async (text) => {
    await typeInto(text);
    expect(part('suggestions')).toBeNull();
    expect(input()).toHaveAttribute('aria-expanded', 'false');
  });

  test.each([null, undefined, []])('with %j for a list it is a plain input', async (suggestions) => {
    await typeInto('a{ArrowDown}b', { suggestions });
    expect(input()).toHaveValue('ab');
    expect(part('suggestions')).toBeNull();
  });

  test('ten rows show, unless maxSuggestions says otherwise', async () => {
    const { update } = await typeInto('item', { suggestions: numbered(30) });
    expect(rows()).toHaveLength(10);
    update({ maxSuggestions: 3 });
    expect(rows()).toEqual(numbered(3));
    update({ maxSuggestions: Infinity });
    expect(rows()).toHaveLength(30);
  });

  test('a list that arrives after the typing shows at once', async () => {
    const { update } = await typeInto('to', { suggestions: null });
    update({ suggestions: CITIES });
    expect(rows()).toContain('Toronto');
  });
});

describe('choosing', () => {
  test('a click fills the text, closes the list and keeps the focus', async () => {
    const onChoose = vi.fn();
    const { user } = await typeInto('ap', { onChoose });
    await user.click(option('Apricot'));
    expect(input()).toHaveValue('Apricot');
    expect(input()).toHaveFocus();
    expect(input().selectionStart).toBe(7);
    expect(rows()).toEqual([]);
    expect(onChoose.mock.calls).toEqual([[{ name: 'Apricot' }, { method: 'click', index: 1, query: 'ap' }]]);
  });

  test('onChoose comes after onChange', async () => {
    const { texts, onChange } = recordChanges();
    await typeInto('ch{ArrowDown}{Enter}', { onChange, onChoose: (_, { method }) => texts.push(method) });
    expect(texts).toEqual(['c', 'ch', 'Cherry', 'enter']);
  });

  test('a name that was typed in full can still be chosen', async () => {
    const onChoose = vi.fn();
    await typeInto('Cherry{ArrowDown}{Enter}', { onChoose });
    expect(onChoose).toHaveBeenCalledOnce();
    expect(rows()).toEqual([]);
  });

  test('in a mixed list an object arrives as itself and a string as { name }', async () => {
    const onChoose = vi.fn();
    const { user } = await typeInto('tor{ArrowDown}{Enter}', { suggestions: ['Oslo', ...CITIES], onChoose });
    await user.clear(input());
    await user.keyboard('osl{ArrowDown}{Enter}');
    expect(onChoose.mock.calls[0][0]).toBe(CITIES[0]);
    expect(onChoose.mock.calls[1][0]).toEqual({ name: 'Oslo' });
  });

  test('fields other than name and class mean nothing', async () => {
    const odd = { name: 'Odd', disabled: true, section: 'S', id: 'x', value: 'v', label: 'l', recent: {} };
    await typeInto('od{ArrowDown}{Enter}', { suggestions: [odd] });
    expect(input()).toHaveValue('Odd');
  });

  test('clearOnSelect empties the input, and is not a clear', async () => {
    const { texts, onChange } = recordChanges();
    const [onChoose, onClear] = [vi.fn(), vi.fn()];
    await typeInto('ch{ArrowDown}{Enter}', { clearOnSelect: true, onChange, onChoose, onClear });
    expect(texts).toEqual(['c', 'ch', '']);
    expect(rows()).toEqual([]);
    expect(onChoose).toHaveBeenCalledOnce();
    expect(onClear).not.toHaveBeenCalled();
  });

  test('typing after a choice suggests again', async () => {
    await typeInto('ch{ArrowDown}{Enter}{Backspace}');
    expect(rows()).toEqual(['Cherry']);
  });

  test('the latest callback is the one that is called', async () => {
    const [stale, onChoose] = [vi.fn(), vi.fn()];
    const { user, update } = await typeInto('ch', { onChoose: stale });
    update({ onChoose });
    await user.click(option('Cherry'));
    expect(onChoose).toHaveBeenCalledOnce();
    expect(stale).not.toHaveBeenCalled();
  });
});

describe('the clear button', () => {
  test('it empties and focuses the input, closes the list, and submits nothing', async () => {
    const { texts, onChange } = recordChanges();
    const { user, submits } = await typeInto('ap', { onChange, onClear: () => texts.push('cleared') });
    await user.click(button('Clear'));
    expect(texts).toEqual(['a', 'ap', '', 'cleared']);
    expect(input()).toHaveFocus();
    expect(rows()).toEqual([]);
    expect(submits).toEqual([]);
  });

  test('it works on an input that never had the focus', async () => {
    const { user } = setup({ defaultValue: 'Apple' });
    await user.click(button('Clear'));
    expect(input()).toHaveValue('');
    expect(input()).toHaveFocus();
  });

  test('clearable={false} leaves it out', () => {
    setup({ clearable: false, defaultValue: 'Apple' });
    expect(part('clear')).toBeNull();
  });
});

describe('input props', () => {
  test('the ref is the real input, until it unmounts', () => {
    const ref = createRef();
    const { unmount } = setup({ ref });
    expect(ref.current).toBe(input());
    unmount();
    expect(ref.current).toBeNull();
  });

  test('attributes go to the input, className and style included', () => {
    const attributes = { id: 'a', name: 'b', placeholder: 'c', type: 'search', 'data-x': 'd', title: 'e' };
    setup({ ...attributes, className: 'mine', style: { width: 99 }, required: true, autoFocus: true });
    for (const [name, value] of Object.entries(attributes)) expect(input()).toHaveAttribute(name, value);
    expect(input()).toHaveClass('mine', { exact: true });
    expect(input()).toHaveStyle({ width: '99px' });
    expect(input()).toBeRequired();
    expect(input()).toHaveFocus();
  });

  test('a prop that is undefined leaves our default alone', async () => {
    const unset = { type: undefined, role: undefined, autoComplete: undefined, onKeyDown: undefined };
    await typeInto('ch{ArrowDown}{Enter}', unset);
    expect(input()).toHaveValue('Cherry');
    expect(input()).toHaveAttribute('autocomplete', 'off');
  });

  test('each handler of the user is called once for its event', async () => {
    const names = ['onFocus', 'onBlur', 'onClick', 'onKeyDown', 'onKeyUp', 'onInput', 'onPointerDown'];
    const handlers = Object.fromEntries(names.map((name) => [name, vi.fn()]));
    const { user } = await typeInto('a', handlers);
    await user.click(document.body);
    for (const handler of Object.values(handlers)) expect(handler).toHaveBeenCalledOnce();
  });
});
