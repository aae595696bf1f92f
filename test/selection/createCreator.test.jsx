import { SuggestibleSelect, SuggestibleTags } from 'suggestible-input';
import { describe, expect, test, vi } from 'vitest';
import {
  button,
  formEntries,
  input,
  option,
  outside,
  part,
  rows,
  spoken,
  typeInto,
} from '../support/page.jsx';
import { createServer } from '../support/server.js';
import { pending, refused, tags } from '../support/tags.jsx';

const LABELS = [{ id: 'L1', name: 'bug' }];
const sent = () => formEntries().flatMap(([, value]) => value || []);

const FIELDS = {
  select: [SuggestibleSelect, {}],
  'multiple select': [SuggestibleSelect, { multiple: true }],
  tags: [SuggestibleTags, {}],
};

async function create(field, keys, props) {
  const [Field, own] = FIELDS[field];
  const server = createServer();
  const all = {
    name: 'f',
    suggestions: LABELS,
    getValue: ({ id }) => id,
    onCreate: server.source,
    ...own,
    ...props,
  };
  return { server, ...(await typeInto(keys, all, Field)) };
}

describe.each(Object.keys(FIELDS))('in the %s, onCreate', (field) => {
  test('is called once, and the form waits for the record’s id', async () => {
    const { server, user, submits } = await create(field, 'docs{Enter}{Enter}{Enter}');
    await user.click(button('Send'));
    expect([server.queries(), submits, sent()]).toEqual([['docs'], [], []]);
    await server.last().answer({ id: 'L2', name: 'Docs' });
    expect([submits, [input().value, ...tags()].join('')]).toEqual([[[['f', 'L2']]], 'Docs']);
  });

  test('that fails keeps the text, shows and says why, sends nothing, and can be tried again', async () => {
    const { server, user, submits } = await create(field, 'docs{Enter}');
    await server.last().fail();
    expect([input().value, part('reason').textContent, spoken()]).toEqual([
      'docs',
      'down',
      expect.stringContaining('down'),
    ]);
    expect([input().form.checkValidity(), submits]).toEqual([false, []]);
    await user.keyboard('{Enter}');
    await server.last().answer({ id: 'L2', name: 'docs' });
    expect([sent(), part('reason'), input().validity.valid]).toEqual([['L2'], null, true]);
  });

  test('that fails after Send was clicked keeps the text and sends nothing', async () => {
    const { server, user, submits } = await create(field, 'docs{Enter}');
    await user.click(button('Send'));
    await server.last().fail();
    expect([input().value, submits]).toEqual(['docs', []]);
  });

  test.each([
    ['a reset', ({ user }) => user.click(button('Reset'))],
    ['the clear button', ({ user }) => user.click(button('Clear'))],
    ['unmounting', ({ unmount }) => unmount()],
  ])('is given up by %s', async (_, giveUp) => {
    const onValueChange = vi.fn();
    const view = await create(field, 'docs{Enter}', { onValueChange });
    await giveUp(view);
    await view.server.last().answer({ id: 'L2', name: 'docs' });
    expect([view.server.last().signal.aborted, JSON.stringify(onValueChange.mock.calls)]).toEqual([
      true,
      expect.not.stringContaining('L2'),
    ]);
  });

  test('may answer or throw on the spot', async () => {
    const onCreate = (name) => {
      if (name.length < 3) throw new Error('Too short.');
      return { id: 'L2', name };
    };
    const { user } = await create(field, 'zz{Enter}', { onCreate });
    expect([input().value, part('reason').textContent]).toEqual(['zz', 'Too short.']);
    await user.keyboard('{End}z{Enter}');
    expect(sent()).toEqual(['L2']);
  });

  test('is not offered for a name that is listed', async () => {
    await create(field, 'BUG');
    expect(rows()).toEqual(['bug']);
  });
});

test.each(['select', 'multiple select'])('leaving the %s never creates', async (field) => {
  const { server } = await create(field, 'docs{Tab}', { chooseOnBlur: true });
  expect([server.requests, input().value]).toEqual([[], '']);
});

test('in a select, a later choice overrules a record that is being created', async () => {
  const { server, user } = await create('select', 'docs{Enter}bu');
  await user.click(option('bug'));
  await server.last().answer({ id: 'L2', name: 'docs' });
  expect([input().value, sent()]).toEqual(['bug', ['L1']]);
});

test('in a select, correcting the text gives its creation up', async () => {
  const { server } = await create('select', 'dcos{Enter}{End}{Backspace}');
  await server.last().answer({ id: 'L2', name: 'dcos' });
  expect([input().value, sent(), server.last().signal.aborted]).toEqual(['dco', [], true]);
});

test('in a select, refused text outlasts leaving, and Escape brings the value back', async () => {
  const { server, user } = await create('select', 'docs{Enter}', { defaultValue: 'L1' });
  await server.last().fail();
  await user.keyboard('{Tab}{Shift>}{Tab}{/Shift}');
  expect(input()).toHaveValue('docs');
  await user.keyboard('{Escape}');
  expect([input().value, sent(), input().validity.valid]).toEqual(['bug', ['L1'], true]);
});

test('in tags, each new piece is created once and at once, and they keep their order', async () => {
  const { server, user } = await create('tags', 'a,b,a,', { separators: ',' });
  await user.paste('bug\nc');
  expect([server.queries(), pending()]).toEqual([
    ['a', 'b', 'c'],
    ['a', 'b', 'bug', 'c'],
  ]);
  await server.requests[2].answer({ id: 'C', name: 'c' });
  await server.requests[1].fail();
  await outside(() => server.requests[0].answer({ id: 'A', name: '#a' }));
  expect([sent(), refused(), server.requests.length]).toEqual([['A', 'L1', 'C'], ['b'], 3]);
});

test('no more records are created than max has room for', async () => {
  const { server } = await create('tags', 'a,b,c,', { separators: ',', max: 2 });
  expect(server.queries()).toEqual(['a', 'b']);
});
