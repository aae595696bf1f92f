import { fireEvent } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { button, highlighted, input, numbered, rows, typeInto } from '../../support/page.jsx';

/** Presses a key, and says whether the browser may still act on it. */
const isLeftToBrowser = (key, modifiers) => fireEvent.keyDown(input(), { key, ...modifiers });

describe('with the list closed', () => {
  test.each([
    ['{ArrowDown}', 'Apple'],
    ['{ArrowUp}', 'Apricot'],
    ['{Alt>}{ArrowDown}{/Alt}', null],
  ])('%s opens it on %s', async (keys, row) => {
    await typeInto(keys, { defaultValue: 'ap' });
    expect(rows()).toEqual(['Apple', 'Apricot']);
    expect(highlighted()).toBe(row);
  });

  test.each([
    ['ArrowUp', { altKey: true }],
    ['PageDown'],
    ['PageUp'],
    ['Enter'],
    ['Escape'],
    ['Tab'],
    ['Home'],
  ])('%s is left to the browser', async (key, modifiers) => {
    await typeInto('', { defaultValue: 'ap' });
    expect(isLeftToBrowser(key, modifiers)).toBe(true);
    expect(rows()).toEqual([]);
  });

  test('an empty input does not open on the arrows', async () => {
    await typeInto('{ArrowDown}{ArrowUp}');
    expect(rows()).toEqual([]);
  });

  test('Escape reaches the page when the text matches nothing', async () => {
    await typeInto('zzz');
    const listener = vi.fn();
    document.addEventListener('keydown', listener, { once: true });
    expect(isLeftToBrowser('Escape')).toBe(true);
    expect(listener).toHaveBeenCalledOnce();
  });
});

describe('with the list open', () => {
  test.each([
    ['{ArrowDown}', ['Apple', 'Apricot', null, 'Apple']],
    ['{ArrowUp}', ['Apricot', 'Apple', null, 'Apricot']],
  ])('%s moves, and returns to the text past the end', async (key, expected) => {
    const { user } = await typeInto('ap');
    for (const row of expected) {
      await user.keyboard(key);
      expect(highlighted()).toBe(row);
      expect(input()).toHaveValue('ap');
    }
  });

  test.each(['ArrowDown', 'ArrowUp', 'PageDown', 'PageUp', 'Escape'])('%s is ours', async (key) => {
    await typeInto('ap');
    expect(isLeftToBrowser(key)).toBe(false);
  });

  test('Alt+↓ does nothing and Alt+↑ closes', async () => {
    const { user } = await typeInto('ap{ArrowDown}{Alt>}{ArrowDown}{/Alt}');
    expect(highlighted()).toBe('Apple');
    await user.keyboard('{Alt>}{ArrowUp}{/Alt}');
    expect(rows()).toEqual([]);
    expect(input()).toHaveValue('ap');
  });

  test('the page keys move five rows and stop at the ends', async () => {
    const { user } = await typeInto('item{ArrowDown}', { suggestions: numbered(9) });
    const seen = [];
    for (const key of ['Down', 'Down', 'Down', 'Up', 'Up']) {
      await user.keyboard(`{Page${key}}`);
      seen.push(highlighted());
    }
    expect(seen).toEqual(['Item 6', 'Item 9', 'Item 9', 'Item 4', 'Item 1']);
  });

  test('Enter chooses the highlighted row and does not submit', async () => {
    const { submits } = await typeInto('ap{ArrowUp}{Enter}');
    expect(input()).toHaveValue('Apricot');
    expect(submits).toEqual([]);
  });

  test('Enter with no highlight closes and submits the text', async () => {
    const onChoose = vi.fn();
    const { submits } = await typeInto('ap{Enter}', { name: 'q', onChoose });
    expect(rows()).toEqual([]);
    expect(submits).toEqual([[['q', 'ap']]]);
    expect(onChoose).not.toHaveBeenCalled();
  });

  test('the first Escape closes the list unheard by the page, and the second is the page’s', async () => {
    const { user } = await typeInto('ap{ArrowDown}');
    const dismiss = vi.fn();
    const listener = (event) => event.defaultPrevented || dismiss();
    document.addEventListener('keydown', listener, true);
    await user.keyboard('{Escape}');
    const afterFirst = dismiss.mock.calls.length;
    await user.keyboard('{Escape}');
    document.removeEventListener('keydown', listener, true);
    expect([afterFirst, dismiss.mock.calls.length]).toEqual([0, 1]);
    expect(rows()).toEqual([]);
    expect(input()).toHaveValue('ap');
  });

  test('Tab closes and moves past our buttons, with the text unchanged', async () => {
    await typeInto('ap{ArrowDown}{Tab}', { showToggle: true });
    expect(button('Send')).toHaveFocus();
    expect(rows()).toEqual([]);
    expect(input()).toHaveValue('ap');
  });

  test.each(['Home', 'End', 'ArrowLeft', 'ArrowRight'])(
    '%s is the caret’s, and drops the highlight',
    async (key) => {
      await typeInto('ap{ArrowDown}');
      expect(isLeftToBrowser(key)).toBe(true);
      expect(highlighted()).toBeNull();
      expect(rows()).toHaveLength(2);
    },
  );

  test('typing drops the highlight', async () => {
    await typeInto('a{ArrowDown}p');
    expect(highlighted()).toBeNull();
  });

  test.each(['ctrlKey', 'metaKey', 'shiftKey'])('↑ with %s is left to the browser', async (modifier) => {
    await typeInto('ap');
    expect(isLeftToBrowser('ArrowUp', { [modifier]: true })).toBe(true);
    expect(highlighted()).toBeNull();
  });
});

describe('the user’s onKeyDown', () => {
  test('it runs before ours', async () => {
    const seen = [];
    await typeInto('ch{ArrowDown}{Enter}', {
      onKeyDown: ({ key, target }) => seen.push([key, target.value]),
    });
    expect(seen.at(-1)).toEqual(['Enter', 'ch']);
  });

  test.each(['ArrowDown', 'Enter', 'Escape'])('preventDefault() skips our %s', async (vetoed) => {
    const onKeyDown = (event) => event.key === vetoed && event.preventDefault();
    await typeInto(`ap{ArrowUp}{${vetoed}}`, { onKeyDown });
    expect(highlighted()).toBe('Apricot');
    expect(input()).toHaveValue('ap');
  });

  test('it hears the Escape that closes the list', async () => {
    const keys = [];
    await typeInto('a{Escape}', { onKeyDown: ({ key }) => void keys.push(key) });
    expect(keys).toEqual(['a', 'Escape']);
    expect(rows()).toEqual([]);
  });
});
