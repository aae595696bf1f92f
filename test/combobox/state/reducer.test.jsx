import { describe, expect, test, vi } from 'vitest';
import { button, FRUIT, highlighted, input, option, part, root, rows } from '../../support/page.jsx';
import { setup, typeInto } from '../../support/page.jsx';

describe('when to suggest', () => {
  test('minQueryLength holds back typing and the arrows', async () => {
    const { user } = await typeInto('ap{ArrowDown}', { minQueryLength: 3 });
    expect(rows()).toEqual([]);
    await user.keyboard('p');
    expect(rows()[0]).toBe('Apple');
  });

  test('at 0, the focus lists all in the given order, and so does a later click', async () => {
    const suggestions = ['Pear', 'Fig', 'Apple'];
    const { user } = setup({ minQueryLength: 0, suggestions });
    expect(rows()).toEqual([]);
    await user.tab();
    expect(rows()).toEqual(suggestions);
    await user.keyboard('{Escape}');
    expect(rows()).toEqual([]);
    await user.click(input());
    expect(rows()).toEqual(suggestions);
  });

  test('at 0, a choice still closes the list, and a clear opens it', async () => {
    const { user } = await typeInto('', { minQueryLength: 0 });
    await user.click(option('Cherry'));
    expect(rows()).toEqual([]);
    await user.click(button('Clear'));
    expect(rows()).toEqual(FRUIT);
  });

  test('shouldSuggest decides in its place', async () => {
    const { user } = await typeInto('ap', { shouldSuggest: (text) => text.endsWith('r'), minQueryLength: 9 });
    expect(rows()).toEqual([]);
    await user.keyboard('r');
    expect(rows()[0]).toBe('Apricot');
  });
});

describe('highlightFirst', () => {
  test('each query starts on its best row, which Enter chooses', async () => {
    const { user } = await typeInto('a{ArrowDown}p', { highlightFirst: true });
    expect(highlighted()).toBe('Apple');
    await user.keyboard('r{Enter}');
    expect(input()).toHaveValue('Apricot');
  });

  test('it skips a disabled row', async () => {
    await typeInto('ap', { highlightFirst: true, isDisabled: ({ name }) => name === 'Apple' });
    expect(highlighted()).toBe('Apricot');
  });

  test('↑ returns to the text, so that it can be submitted', async () => {
    const { submits } = await typeInto('ap{ArrowUp}{Enter}', { highlightFirst: true, name: 'q' });
    expect(submits).toEqual([[['q', 'ap']]]);
  });

  test('with no match Enter submits', async () => {
    const { submits } = await typeInto('zzz{Enter}', { highlightFirst: true });
    expect(submits).toHaveLength(1);
  });
});

describe('after a choice', () => {
  test('closeOnSelect={false} keeps the same rows for another', async () => {
    const onChoose = vi.fn();
    const { user } = await typeInto('ap{ArrowDown}{Enter}', { closeOnSelect: false, onChoose });
    expect(rows()).toEqual(['Apple', 'Apricot']);
    await user.click(option('Apricot'));
    expect(input()).toHaveValue('Apricot');
    expect(onChoose.mock.calls.map(([{ name }]) => name)).toEqual(['Apple', 'Apricot']);
  });

  test('blurOnSelect gives up the focus, and chooses once even with chooseOnBlur', async () => {
    const onChoose = vi.fn();
    const props = { blurOnSelect: true, chooseOnBlur: true, closeOnSelect: false, onChoose };
    await typeInto('ap{ArrowDown}{Enter}', props);
    expect(input()).not.toHaveFocus();
    expect(onChoose).toHaveBeenCalledOnce();
  });

  test('onChoose can move the focus without a second choice', async () => {
    const onChoose = vi.fn(() => button('Send').focus());
    await typeInto('ap{ArrowDown}{Enter}', { chooseOnBlur: true, closeOnSelect: false, onChoose });
    expect(button('Send')).toHaveFocus();
    expect(onChoose).toHaveBeenCalledOnce();
  });
});

describe('chooseOnBlur', () => {
  test('Tab chooses the highlighted row and moves on', async () => {
    const onChoose = vi.fn();
    await typeInto('ap{ArrowUp}{Tab}', { chooseOnBlur: true, onChoose });
    expect(input()).toHaveValue('Apricot');
    expect(button('Send')).toHaveFocus();
    expect(rows()).toEqual([]);
    expect(onChoose.mock.calls).toEqual([[{ name: 'Apricot' }, { method: 'blur', index: 1, query: 'ap' }]]);
  });

  test('a click on the submit button sends the choice', async () => {
    const { user, submits } = await typeInto('ap{ArrowUp}', { chooseOnBlur: true, name: 'q' });
    await user.click(button('Send'));
    expect(submits).toEqual([[['q', 'Apricot']]]);
  });

  test.each(['ap{Tab}', 'ap{ArrowDown}{Escape}{Tab}'])('%s chooses nothing', async (keys) => {
    await typeInto(keys, { chooseOnBlur: true });
    expect(input()).toHaveValue('ap');
  });

  test('a row that the pointer only passed over is not chosen', async () => {
    const { user } = await typeInto('ap', { chooseOnBlur: true });
    await user.hover(option('Apple'));
    await user.click(button('Send'));
    expect(input()).toHaveValue('ap');
  });
});

test('with clearOnEscape the first Escape closes and the second clears', async () => {
  const onClear = vi.fn();
  const { user } = await typeInto('ap{Escape}', { clearOnEscape: true, onClear });
  expect(input()).toHaveValue('ap');
  await user.keyboard('{Escape}{Escape}');
  expect(input()).toHaveValue('');
  expect(onClear).toHaveBeenCalledOnce();
});

test('with clearOnEscape, the Escape that clears does not open a list that needs no typing', async () => {
  await typeInto('ap{Escape}{Escape}', { clearOnEscape: true, minQueryLength: 0 });
  expect(input()).toHaveValue('');
  expect(rows()).toEqual([]);
});

describe('showToggle', () => {
  test('the button lists all whatever the text, and closes again', async () => {
    const { user } = setup({ showToggle: true, defaultValue: 'Cherry' });
    await user.click(button('Show all suggestions'));
    expect(rows()).toEqual(FRUIT);
    expect(input()).toHaveFocus();
    expect(part('toggle')).toHaveAttribute('aria-expanded', 'true');
    await user.click(part('toggle'));
    expect(rows()).toEqual([]);
    expect(input()).toHaveValue('Cherry');
  });

  test('it opens a list that the focus would open too', async () => {
    const { user } = setup({ showToggle: true, minQueryLength: 0 });
    await user.click(part('toggle'));
    expect(rows()).toEqual(FRUIT);
  });

  test('↓ lists all from an empty input, and typing narrows it', async () => {
    const { user } = await typeInto('{ArrowDown}', { showToggle: true });
    expect(rows()).toEqual(FRUIT);
    expect(highlighted()).toBe('Apple');
    await user.keyboard('ch');
    expect(rows()).toEqual(['Cherry']);
  });
});

describe('inline', () => {
  test('the list shows from the start, with no overlay, and stays through Escape and blur', async () => {
    const { user } = setup({ inline: true });
    expect(rows()).toEqual(FRUIT);
    expect(part('bg')).toBeNull();
    expect(root()).toHaveAttribute('data-inline');
    await user.type(input(), 'ap{Escape}{Tab}');
    expect(rows()).toEqual(['Apple', 'Apricot']);
  });

  test('a row can be clicked before the input has had the focus', async () => {
    const { user } = setup({ inline: true });
    await user.click(option('Cherry'));
    expect(input()).toHaveValue('Cherry');
  });
});
