import { expect, test, vi } from 'vitest';
import { setupTowns, shownAndSent, TOWNS } from '../components/select/support.jsx';
import { button, formEntries, input } from '../support/page.jsx';
import { createServer } from '../support/server.js';
import { tags } from '../support/tags.jsx';

const [UTICA, YORK] = [
  { id: 8, name: 'Utica' },
  { id: 9, name: 'York' },
];

function load(props) {
  const server = createServer();
  return { server, ...setupTowns({ loadValues: server.source, ...props }) };
}

test('one call asks for the ids that no list has, as they were given', async () => {
  const { server, changes, update } = load({
    multiple: true,
    defaultValue: [1, 8, '9', { id: 7, name: 'Rome' }],
  });
  update({ placeholder: 'Any' });
  expect([server.queries(), tags()]).toEqual([[[8, '9']], ['Boston', 'Unknown (8)', 'Unknown (9)', 'Rome']]);
  await server.last().answer([YORK, UTICA]);
  expect([tags(), changes, server.requests.length]).toEqual([['Boston', 'Utica', 'York', 'Rome'], [], 1]);
});

test('answers that come in another order name only their own ids', async () => {
  const { server, update } = load({ value: 8 });
  update({ value: 9 });
  await server.requests[1].answer([YORK]);
  await server.requests[0].answer([UTICA]);
  expect([shownAndSent(), server.requests[0].signal.aborted]).toEqual([['York', '9'], true]);
});

test('after a failure the id is kept, is not asked for in a loop, and can be cleared', async () => {
  const onSourceError = vi.fn();
  const { server, user } = load({ defaultValue: 8, onSourceError });
  await server.last().fail();
  await user.click(input());
  expect([shownAndSent(), input().placeholder, server.requests.length]).toEqual([
    ['', '8'],
    'Unknown (8)',
    1,
  ]);
  expect(onSourceError).toHaveBeenCalledOnce();
  await user.click(button('Clear'));
  expect(shownAndSent()).toEqual(['', '']);
});

test('a reset shows a default that was loaded, without asking again', async () => {
  const { server, user } = load({ multiple: true, defaultValue: [8] });
  await server.last().answer([UTICA]);
  await user.click(button('Clear'));
  await user.click(button('Reset'));
  expect([tags(), formEntries(), server.requests.length]).toEqual([['Utica'], [['town', '8']], 1]);
});

test('a list that is loading is waited for, and unmounting gives the call up', () => {
  const { server, update, unmount } = load({
    multiple: true,
    defaultValue: [1, 8],
    suggestions: [],
    loading: true,
  });
  update({ suggestions: TOWNS, loading: false });
  unmount();
  expect([server.queries(), server.last().signal.aborted]).toEqual([[[8]], true]);
});
