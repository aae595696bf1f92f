import { fireEvent } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { button, input, spoken } from '../../support/page.jsx';
import { tags, typeTags } from '../../support/tags.jsx';

const defaultValue = ['A', 'B', 'C'];
const focused = () => document.activeElement.getAttribute('aria-label');

test('Backspace deletes the text, and then the last tag, which is announced', async () => {
  const { user } = await typeTags('z{Backspace}', { defaultValue });
  expect(tags()).toEqual(defaultValue);
  await user.keyboard('{Backspace}');
  expect([tags(), spoken()]).toEqual([['A', 'B'], 'Removed C. 2 chosen.']);
});

test.each([
  ['z{Home}{Backspace}', 'AB', 'Food'],
  ['z{Control>}a{/Control}{Backspace}', 'ABC', 'Food'],
  ['zz{Backspace>6/}', 'ABC', 'Food'],
  ['{Backspace}{Backspace}{Backspace}{Backspace}{ArrowLeft}', '', 'Food'],
  ['z{ArrowLeft}', 'ABC', 'Food'],
  ['{ArrowLeft}', 'ABC', 'Remove C'],
  ['{ArrowLeft>5/}', 'ABC', 'Remove A'],
  ['{ArrowLeft}{Home}{ArrowRight}', 'ABC', 'Remove B'],
  ['{ArrowLeft}{ArrowRight}', 'ABC', 'Food'],
  ['{ArrowLeft}{Home}{End}', 'ABC', 'Food'],
  ['{ArrowLeft}{ArrowLeft}{Backspace}', 'AC', 'Remove A'],
  ['{ArrowLeft}{ArrowLeft}{Delete}', 'AC', 'Remove C'],
  ['{ArrowLeft}{Home}{Backspace}', 'BC', 'Remove B'],
  ['{ArrowLeft}{Enter}', 'AB', 'Food'],
  ['{ArrowLeft} ', 'AB', 'Food'],
])('%j leaves %j, with the focus on %s', async (keys, left, focus) => {
  const { submits } = await typeTags(keys, { defaultValue });
  expect([tags().join(''), focused(), submits]).toEqual([left, focus, []]);
});

test('the arrows are mirrored in right-to-left text', async () => {
  const { user } = await typeTags('{ArrowLeft}{ArrowRight}{ArrowRight}', { defaultValue, dir: 'rtl' });
  expect(focused()).toBe('Remove B');
  await user.keyboard('{ArrowLeft}');
  expect(focused()).toBe('Remove C');
});

test('typing on a tag goes into the input', async () => {
  await typeTags('{ArrowLeft}z', { defaultValue });
  expect(input()).toHaveValue('z');
});

test('the tags are no tab stops', async () => {
  const { user } = await typeTags('{Shift>}{Tab}{/Shift}', { defaultValue });
  expect(document.body).toHaveFocus();
  await user.keyboard('{Tab}{Tab}');
  expect(button('Send')).toHaveFocus();
});

test('a Backspace that belongs to the input method, or that the user vetoes, removes nothing', async () => {
  const { user, update } = await typeTags('', { defaultValue });
  fireEvent.keyDown(input(), { key: 'Backspace', keyCode: 229 });
  update({ onKeyDown: (event) => event.preventDefault() });
  await user.keyboard('{Backspace}');
  expect(tags()).toEqual(defaultValue);
});

test('the keys work in a browser that has no :dir()', async () => {
  const { matches } = Element.prototype;
  vi.spyOn(Element.prototype, 'matches').mockImplementation(function (selector) {
    if (selector.includes(':dir(')) throw new DOMException(selector, 'SyntaxError');
    return matches.call(this, selector);
  });
  await typeTags('{ArrowLeft}{Delete}', { defaultValue: ['Fig', 'Kiwi'] });
  expect(tags()).toEqual(['Fig']);
});
