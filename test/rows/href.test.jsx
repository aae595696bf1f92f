import { fireEvent } from '@testing-library/react';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { input, option, rows, typeInto } from '../support/page.jsx';
import { takeWarnings } from '../support/setup.js';

const getHref = ({ name }) => `#${name}`;

beforeEach(() => history.replaceState(null, '', '/'));

/** jsdom follows a link to a fragment, in a task of its own. */
const address = () => new Promise((resolve) => setTimeout(() => resolve(location.hash), 20));

test.each([
  ['a click', (user) => user.click(option('Cherry')), 'click'],
  ['Enter', (user) => user.keyboard('{ArrowDown}{Enter}'), 'keydown'],
])('%s chooses a link and follows it, unless onChoose prevents that', async (_, choose, type) => {
  const onChoose = vi.fn((_, { event }) => event.preventDefault());
  const { user, update, submits } = await typeInto('ch', { getHref, onChoose });
  await choose(user);
  expect([onChoose.mock.calls[0][1].event.type, await address()]).toEqual([type, '']);

  update({ onChoose: undefined });
  await user.keyboard('{Backspace}');
  await choose(user);
  expect([input().value, await address(), submits]).toEqual(['Cherry', '#Cherry', []]);
});

test('leaving chooses a link without following it', async () => {
  await typeInto('ch{ArrowDown}{Tab}', { getHref, chooseOnBlur: true });
  expect([input().value, await address()]).toEqual(['Cherry', '']);
});

test('Ctrl+Enter opens a tab, and leaves the field alone', async () => {
  const opened = [];
  const spy = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(function () {
    opened.push([this.hash, this.target]);
  });
  onTestFinished(() => spy.mockRestore());
  await typeInto('ch{ArrowDown}{Control>}{Enter}{/Control}', { getHref });
  expect([opened, input().value, rows()]).toEqual([[['#Cherry', '_blank']], 'ch', ['Cherry']]);
});

test.each([
  'javascript:go()',
  ' JaVa\tScRiPt:go()',
  '\u0001javascript:go()',
  'DATA:text/html,x',
  'vbscript:go',
])('%j is no link, with a warning', async (href) => {
  await typeInto('ch', { getHref: () => href });
  expect(document.querySelector('[href]')).toBeNull();
  expect(takeWarnings()).toEqual([expect.stringContaining('“Cherry”')]);
});

test('the details of a choice can still be serialised', async () => {
  let json;
  await typeInto('ch{ArrowDown}{Enter}', { onChoose: (_, details) => (json = JSON.stringify(details)) });
  expect(json).toBe('{"method":"enter","index":0,"query":"ch"}');
});

test('the middle button leaves the field alone, even where it arrives as a click', async () => {
  await typeInto('ch', { getHref });
  fireEvent.click(option('Cherry'), { button: 1 });
  expect([input().value, rows()]).toEqual(['ch', ['Cherry']]);
});
