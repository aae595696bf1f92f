import { expect, test, vi } from 'vitest';
import { button, Controlled, input, option, outside, rows, setup, typeInto } from '../../support/page.jsx';
import { createServer } from '../../support/server.js';

const strict = { requireChoice: true, name: 'q' };
const CHOOSE_CHERRY = 'ch{ArrowDown}{Enter}';
const SELECT_ALL = '{Control>}a{/Control}';

test.each([undefined, Controlled])('leaving with other text restores the last choice', async (Parent) => {
  const onChoose = vi.fn();
  await typeInto(`${CHOOSE_CHERRY}${SELECT_ALL}zz{Tab}`, { ...strict, onChoose }, Parent);
  expect(input()).toHaveValue('Cherry');
  expect(input()).toBeValid();
  expect(onChoose).toHaveBeenCalledOnce();
});

test('with no choice yet, leaving empties it', async () => {
  await typeInto('ap{Tab}', strict);
  expect(input()).toHaveValue('');
});

test('Enter cannot submit text that names no suggestion', async () => {
  const { submits } = await typeInto('ap{Enter}', { ...strict, messages: { choiceRequired: 'Pick one' } });
  expect(submits).toEqual([]);
  expect(input().validationMessage).toBe('Pick one');
});

test('a click on the submit button never sends such text', async () => {
  const { user, submits } = await typeInto(`${CHOOSE_CHERRY}zz`, strict);
  await user.click(button('Send'));
  expect(submits).toEqual([[['q', 'Cherry']]]);
});

test.each([
  ['{Tab}', 'blur'],
  ['{Enter}', 'enter'],
  ['{Escape}{Tab}', 'blur'],
  ['{Escape}{Enter}', 'enter'],
])('a name typed in any case is chosen by %s', async (keys, method) => {
  const onChoose = vi.fn();
  await typeInto(`cHERRY${keys}`, { ...strict, onChoose });
  expect(input()).toHaveValue('Cherry');
  expect(input()).toBeValid();
  expect(onChoose.mock.calls).toEqual([[{ name: 'Cherry' }, expect.objectContaining({ method })]]);
});

test('of names that differ only in case, the one that was typed is chosen', async () => {
  await typeInto('us{Escape}{Tab}', { ...strict, suggestions: ['US', 'us'] });
  expect(input()).toHaveValue('us');
});

test('the name of a disabled suggestion is refused', async () => {
  await typeInto('Cherry{Tab}', { ...strict, isDisabled: () => true });
  expect(input()).toHaveValue('');
});

test('empty is allowed, and forgets the last choice', async () => {
  const { user } = await typeInto(`${CHOOSE_CHERRY}${SELECT_ALL}{Backspace}{Tab}`, strict);
  expect(input()).toHaveValue('');
  await user.type(input(), 'zz{Tab}');
  expect(input()).toHaveValue('');
});

test('text that the app put there is trusted, and is what comes back', async () => {
  const { user, update, submits } = setup({ ...strict, value: 'Fig' });
  await user.type(input(), '{Enter}zz{Tab}');
  expect([input().value, submits]).toEqual(['Fig', [[['q', 'Fig']]]]);
  update({ value: 'Kiwi' });
  await user.type(input(), 'zz{Tab}');
  expect(input()).toHaveValue('Kiwi');
});

test('a value that the app sets while the user is typing is trusted too', async () => {
  const { user, update } = await typeInto('zz', { ...strict, value: '' });
  update({ value: 'Kiwi' });
  await user.tab();
  expect(input()).toHaveValue('Kiwi');
});

test('a reset while the user is typing leaves the default valid', async () => {
  await typeInto('zz', { ...strict, defaultValue: 'Fig' });
  await outside(() => input().form.reset());
  expect(input()).toHaveValue('Fig');
  expect(input()).toBeValid();
});

test('a parent that rewrites typed text does not make it trusted', async () => {
  await typeInto('zz{Tab}', { ...strict, rewrite: (text) => text.toUpperCase() }, Controlled);
  expect(input()).toHaveValue('');
});

test('a preview that is left is chosen', async () => {
  const onChoose = vi.fn();
  await typeInto('ch{ArrowDown}{Tab}', { ...strict, previewHighlighted: true, onChoose });
  expect(input()).toHaveValue('Cherry');
  expect(onChoose).toHaveBeenCalledOnce();
});

test('a name from a source counts, after the list has closed too', async () => {
  const server = createServer();
  const { user } = await typeInto('fig', { ...strict, suggestions: server.source, debounce: 0 });
  await server.last().answer(['Fig']);
  await user.keyboard('{Escape}{Tab}');
  expect(input()).toHaveValue('Fig');
});

test('a choice makes it valid, and so does dropping the prop', async () => {
  const { user, update } = await typeInto('ap', strict);
  await user.click(option('Apple'));
  expect(input()).toBeValid();
  await user.keyboard('zzzz');
  expect(input()).toBeInvalid();
  update({ requireChoice: false });
  expect(input()).toBeValid();
  expect(rows()).toEqual([]);
});

test('without it, a validity message of the app’s own is left alone', async () => {
  const { user } = setup();
  input().setCustomValidity('Taken');
  await user.type(input(), `${CHOOSE_CHERRY}{Tab}`);
  expect(input().validationMessage).toBe('Taken');
});

test.each([
  ['İstanbul', 'istanbul'],
  ['İstanbul', 'ISTANBUL'],
  ['Straße', 'STRASSE'],
  ['Montréal', 'montre\u0301al'],
  ['ΟΔΟΣ', 'οδοσ'],
  ['New York', ' new\u00a0 york '],
])('%s is chosen when it is typed as %j', async (name, text) => {
  await typeInto(`${text}{Tab}`, { ...strict, suggestions: [name] });
  expect(input()).toHaveValue(name);
});

test.each([
  ['{ArrowDown}{ArrowDown}{Tab}', 'IL'],
  ['{Tab}', 'MO'],
  ['{Enter}', 'MO'],
  ['{Escape}{Tab}', 'MO'],
])('of equal names, %s chooses the highlighted one or else the one listed first', async (keys, state) => {
  const onChoose = vi.fn();
  const suggestions = ['IL', 'MO'].map((state, weight) => ({ name: 'Springfield', state, weight }));
  await typeInto(`Springfield${keys}`, {
    ...strict,
    suggestions,
    getWeight: (city) => city.weight,
    onChoose,
  });
  expect(onChoose.mock.calls.map(([city]) => city.state)).toEqual([state]);
});

test.each([
  ['zz', strict, ''],
  ['cherry', strict, 'Cherry'],
  ['ch{ArrowDown}', { chooseOnBlur: true }, 'Cherry'],
])('after %s with %o, onBlur sees the text that stays', async (keys, props, text) => {
  const seen = [];
  const onBlur = (event) => (seen.push(event.target.value), button('Reset').focus());
  const { user } = await typeInto(keys, { ...props, onBlur });
  await user.click(document.body);
  expect([seen, input().value]).toEqual([[text], text]);
});

test('a handler that moves the focus in the middle of a choice does not undo it', async () => {
  const onChoose = vi.fn();
  const onChange = (event) => event.target.value === 'Cherry' && button('Reset').focus();
  await typeInto(CHOOSE_CHERRY, { ...strict, chooseOnBlur: true, onChange, onChoose });
  expect(input()).toHaveValue('Cherry');
  expect(onChoose).toHaveBeenCalledOnce();
});
