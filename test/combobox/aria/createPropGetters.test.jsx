import { fireEvent, render, screen, within } from '@testing-library/react';
import { SuggestibleInput } from 'suggestible-input';
import { describe, expect, test, vi } from 'vitest';
import { button, FRUIT, highlighted, input, option, outside, part, rows } from '../../support/page.jsx';
import { show, typeInto } from '../../support/page.jsx';

describe('the pointer', () => {
  test('a press chooses nothing until it is released', async () => {
    const { user } = await typeInto('ap');
    await user.pointer({ keys: '[MouseLeft>]', target: option('Apple') });
    expect([input().value, rows().length]).toEqual(['ap', 2]);
    await user.pointer('[/MouseLeft]');
    expect(input()).toHaveValue('Apple');
  });

  test('a tap chooses, and a right click does not', async () => {
    const { user } = await typeInto('ap');
    await user.pointer({ keys: '[MouseRight]', target: option('Apple') });
    expect(input()).toHaveValue('ap');
    await user.pointer({ keys: '[TouchA]', target: option('Apricot') });
    expect(input()).toHaveValue('Apricot');
  });

  test('pressing the list itself or the input keeps it open', async () => {
    const { user } = await typeInto('ap');
    await user.click(screen.getByRole('listbox'));
    expect(input()).toHaveFocus();
    await user.click(input());
    expect(rows()).toHaveLength(2);
  });

  test('only a pointer that moves highlights a row', async () => {
    const { user } = await typeInto('ap');
    fireEvent.mouseOver(option('Apple'));
    expect(highlighted()).toBeNull();
    fireEvent.mouseMove(option('Apple'), { clientX: 5, clientY: 5 });
    expect(highlighted()).toBe('Apple');
    await user.keyboard('{ArrowDown}');
    fireEvent.mouseMove(option('Apple'), { clientX: 5, clientY: 5 });
    expect(highlighted()).toBe('Apricot');
  });

  test('leaving the list drops its own highlight, but not that of the keys', async () => {
    const { user } = await typeInto('ap');
    await user.hover(option('Apple'));
    await user.hover(input());
    expect(highlighted()).toBeNull();
    await user.hover(option('Apple'));
    await user.keyboard('{ArrowDown}');
    await user.hover(input());
    expect(highlighted()).toBe('Apricot');
  });

  test('one click on a button elsewhere closes the list and presses the button', async () => {
    const { user, submits } = await typeInto('ap');
    await user.click(button('Send'));
    expect([rows(), submits.length, input().value]).toEqual([[], 1, 'ap']);
  });

  test('a tap elsewhere closes it even if the focus stays, as on iOS', async () => {
    const { user } = await typeInto('ap');
    const target = input().form;
    target.addEventListener('mousedown', (event) => event.preventDefault());
    await user.click(target);
    expect(input()).toHaveFocus();
    expect(rows()).toEqual([]);
  });

  test.each(['block', 'dim'])('a click on the %s overlay closes the list once', async (overlay) => {
    const onOpenChange = vi.fn();
    const { user } = await typeInto('ap', { overlay, onOpenChange });
    await user.click(part('bg'));
    expect([rows(), input().value]).toEqual([[], 'ap']);
    expect(onOpenChange.mock.calls.slice(1)).toEqual([[false, 'outside']]);
  });
});

describe('the focus', () => {
  // With its window, an input gets these events while it stays the active element.
  const leaveWindow = () => (fireEvent.blur(input()), fireEvent.blur(window));
  const returnToWindow = () => (fireEvent.focus(window), fireEvent.focus(input()));

  test('coming back to the window does not reopen the list, but a later visit does', async () => {
    const { user } = await typeInto('', { minQueryLength: 0 });
    leaveWindow();
    returnToWindow();
    expect(rows()).toEqual([]);
    await user.keyboard('{Tab}{Shift>}{Tab}{/Shift}');
    expect(rows()).toEqual(FRUIT);
  });

  test('leaving the window neither chooses nor undoes the text', async () => {
    await typeInto('ap{ArrowDown}', { chooseOnBlur: true, requireChoice: true });
    leaveWindow();
    expect(input()).toHaveValue('ap');
  });

  test('autoFocus opens a list that needs no typing', () => {
    show(<SuggestibleInput suggestions={FRUIT} minQueryLength={0} autoFocus />);
    expect(rows()).toEqual(FRUIT);
  });

  test('it works in a shadow root', async () => {
    const host = document.body.appendChild(document.createElement('div'));
    const container = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'));
    render(<SuggestibleInput suggestions={FRUIT} />, { container });
    const field = within(container).getByRole('combobox');
    await outside(() => field.focus());
    fireEvent.input(field, { target: { value: 'ch' } });
    const row = within(container).getByRole('option');
    fireEvent.pointerDown(row);
    fireEvent.click(row);
    expect(field).toHaveValue('Cherry');
    host.remove();
  });
});

describe('an input method', () => {
  const keys = ['ArrowDown', 'ArrowUp', 'PageDown', 'Enter', 'Escape', 'ArrowLeft'];

  test.each([{ isComposing: true }, { keyCode: 229 }])('owns every key with %o', async (sign) => {
    await typeInto('ap{ArrowDown}');
    for (const key of keys) expect(fireEvent.keyDown(input(), { key, ...sign }), key).toBe(true);
    expect([input().value, highlighted()]).toEqual(['ap', 'Apple']);
  });

  function compose(value) {
    fireEvent.compositionStart(input());
    fireEvent.input(input(), { target: { value }, isComposing: true, inputType: 'insertCompositionText' });
  }

  test('gets suggestions as it composes, with the text and the selection untouched', async () => {
    await typeInto('', { suggestions: ['서울', '부산'], highlightFirst: true, previewHighlighted: true });
    compose('서우');
    expect([rows(), input().value, input().selectionStart]).toEqual([['서울'], '서우', 2]);
  });

  test('gives way to a tap on a row', async () => {
    const { user } = await typeInto('');
    compose('ch');
    await user.click(option('Cherry'));
    fireEvent.compositionEnd(input());
    expect([input().value, rows()]).toEqual(['Cherry', []]);
  });
});
