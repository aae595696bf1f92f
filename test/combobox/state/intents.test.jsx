import { useState } from 'react';
import { SuggestibleInput } from 'suggestible-input';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { pass, stopClock } from '../../support/clock.js';
import { button, Controlled, input, outside, part, rows, show, typeInto } from '../../support/page.jsx';
import { createServer } from '../../support/server.js';
import { tags, typeTags } from '../../support/tags.jsx';

let server, onChoose;
beforeEach(() => {
  stopClock();
  server = createServer();
  onChoose = vi.fn();
});

const CODE = { name: 'AB1', id: 7 };
const chosen = () => onChoose.mock.calls.map(([suggestion, { method }]) => [suggestion, method]);
const scan = (keys, props, Parent) =>
  typeInto(
    keys,
    { requireChoice: true, name: 'code', suggestions: server.source, onChoose, ...props },
    Parent,
  );

describe.each([
  ['uncontrolled', undefined],
  ['controlled', Controlled],
])('before the answer, %s', (_, Parent) => {
  test('Enter skips the debounce, and then chooses and submits', async () => {
    const { submits } = await scan('ab1{Enter}', {}, Parent);
    expect([server.queries(), submits]).toEqual([['a', 'ab1'], []]);
    await server.last().answer([CODE]);
    expect([chosen(), submits]).toEqual([[[CODE, 'enter']], [[['code', 'AB1']]]]);
  });

  test('Tab closes the list at once, keeps the text, and then chooses', async () => {
    await scan('ab1{Tab}', {}, Parent);
    expect([input().value, part('suggestions'), server.last().signal.aborted]).toEqual(['ab1', null, false]);
    await server.last().answer([CODE]);
    expect([input().value, chosen(), rows()]).toEqual(['AB1', [[CODE, 'blur']], []]);
    expect(input()).toBeValid();
    expect(button('Send')).toHaveFocus();
  });

  test('a click on the submit button is held until the text is chosen', async () => {
    const { user, submits } = await scan('ab1', {}, Parent);
    await user.click(button('Send'));
    expect(submits).toEqual([]);
    await server.last().answer([CODE]);
    expect(submits).toEqual([[['code', 'AB1']]]);
  });
});

test('the form is submitted only once the app has rendered the choice', async () => {
  const sent = [];
  function Form() {
    const [id, setId] = useState('');
    const submit = (event) => (event.preventDefault(), sent.push(new FormData(event.target).get('id')));
    return (
      <form onSubmit={submit}>
        <SuggestibleInput requireChoice suggestions={server.source} onChoose={(code) => setId(code.id)} />
        <input type="hidden" name="id" value={id} />
      </form>
    );
  }
  await show(<Form />).user.type(input(), 'ab1{Enter}');
  await server.last().answer([CODE]);
  expect(sent).toEqual(['7']);
});

test('Enter pressed again in impatience submits once', async () => {
  const { submits } = await scan('ab1{Enter}{Enter}{Enter}{Tab}');
  await server.last().answer([CODE]);
  expect([chosen().length, submits.length]).toEqual([1, 1]);
});

test.each([
  ['more typing', ({ user }) => user.keyboard('2')],
  ['Escape', ({ user }) => user.keyboard('{Escape}')],
  ['a reset', () => outside(() => input().form.reset())],
  ['being disabled', ({ update }) => update({ disabled: true })],
  ['unmounting', ({ unmount }) => unmount()],
])('%s cancels it', async (_, cancel) => {
  const view = await scan('ab1{Enter}');
  const asked = server.last();
  await cancel(view);
  expect(asked.signal.aborted).toBe(true);
  await pass(1000);
  await server.last().answer([CODE, { name: 'AB12' }]);
  expect([chosen(), view.submits]).toEqual([[], []]);
});

test('text is not taken from a user who has come back to it', async () => {
  await scan('ab{Tab}{Shift>}{Tab}{/Shift}');
  await server.last().answer([CODE]);
  expect(input()).toHaveValue('ab');
});

test.each(['{Enter}', '{Tab}'])('after %s a failure leaves the text, invalid and unsent', async (key) => {
  const { submits } = await scan(`ab1${key}`);
  await server.last().fail();
  expect([input().value, chosen(), submits]).toEqual(['ab1', [], []]);
  expect(input()).toBeInvalid();
});

test('a list that was closed before its answer is asked for again, unseen', async () => {
  await scan('ab1{Escape}{Tab}');
  expect([server.last().query, part('suggestions')]).toEqual(['ab1', null]);
  await server.last().answer([CODE]);
  expect(input()).toHaveValue('AB1');
});

test('an older answer does not vouch for the text', async () => {
  const { user } = await scan('a');
  await server.last().answer([CODE]);
  await user.keyboard('b1');
  expect(input()).toBeInvalid();
  await user.tab();
  await server.last().answer([]);
  expect([input().value, chosen()]).toEqual(['', []]);
});

test('nor does one for another sourceKey', async () => {
  const { user, update } = await scan('ab1', { debounce: 0, sourceKey: 'ca' });
  await server.last().answer([CODE]);
  await user.keyboard('{Escape}');
  update({ sourceKey: 'us' });
  await user.tab();
  await server.last().answer([]);
  expect([input().value, chosen()]).toEqual(['', []]);
});

test('an app that is loading is waited for like a source', async () => {
  const old = [{ name: 'AB1', id: 0 }];
  const { update, submits } = await scan('ab1{Enter}', { suggestions: old, loading: true });
  expect(chosen()).toEqual([]);
  update({ suggestions: [CODE], loading: false });
  expect([chosen(), submits.length]).toEqual([[[CODE, 'enter']], 1]);
});

test('a free-text input never waits', async () => {
  const { submits } = await scan('ab1{Enter}', { requireChoice: false, highlightFirst: true });
  expect(submits).toEqual([[['code', 'ab1']]]);
});

describe('in tags', () => {
  const add = (keys) => typeTags(keys, { allowNew: true, highlightFirst: true, suggestions: server.source });

  test('an early Enter adds one tag and submits nothing', async () => {
    const { submits } = await add('urgent{Enter}');
    expect([rows(), tags()]).toEqual([[], []]);
    await server.last().answer([]);
    expect([tags(), input().value, submits]).toEqual([['urgent'], '', []]);
  });

  test('a failure leaves the text, and offers to add it', async () => {
    const { user, submits } = await add('urgent{Enter}');
    await server.last().fail();
    expect([tags(), input().value, rows(), submits]).toEqual([[], 'urgent', ['Add “urgent”'], []]);
    await user.keyboard('{Enter}');
    expect(tags()).toEqual(['urgent']);
  });
});
