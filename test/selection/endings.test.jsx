import { expect, test } from 'vitest';
import { button, input } from '../support/page.jsx';
import { createServer } from '../support/server.js';
import { tags, typeTags } from '../support/tags.jsx';

const free = { allowNew: true, highlightFirst: true };

test.each([
  ['ap,', { ...free, separators: ',' }, ['ap'], ''],
  ['cherry fig b', { ...free, separators: ', ' }, ['Cherry', 'fig'], 'b'],
  ['a]b^c.d', { ...free, separators: ']^-' }, ['a', 'b'], 'c.d'],
  [',,', { ...free, separators: ',' }, [], ''],
  ['ap,', { separators: ',' }, [], 'ap,'],
  ['Doe, Jane,', { separators: ',', suggestions: ['Doe, Jane'] }, ['Doe, Jane'], ''],
  ['a,b,', { ...free, separators: ',', max: 1 }, ['a'], 'b,'],
  ['ap,', free, [], 'ap,'],
  ['ap{Tab}', { ...free, addOnBlur: true }, ['ap'], ''],
  ['ap{ArrowDown}{Tab}', { ...free, addOnBlur: true }, ['ap'], ''],
  ['cherry{Tab}', { addOnBlur: true }, ['Cherry'], ''],
  ['ap{Tab}', { addOnBlur: true }, [], 'ap'],
  ['ap{Tab}', free, [], 'ap'],
])('%j with %o adds %j and leaves %j', async (keys, props, added, left) => {
  await typeTags(keys, props);
  expect([tags(), input().value]).toEqual([added, left]);
});

test('a click on the submit button waits for the tag that leaving adds', async () => {
  const server = createServer();
  const { user, submits } = await typeTags('fig', { addOnBlur: true, suggestions: server.source, name: 't' });
  await user.click(button('Send'));
  expect(submits).toEqual([]);
  await server.last().answer(['Fig']);
  expect(submits).toEqual([[['t', 'Fig']]]);
});

test.each([
  ['a,b,c', ['a', 'b'], 'c'],
  ['a,b{Enter}', ['a', 'b'], ''],
  ['a,b{Tab}', ['a', 'b'], ''],
  ['a,{Backspace}b', [], 'b'],
])('with a slow source, %s ends as it does with an array', async (keys, added, left) => {
  const server = createServer();
  const props = { ...free, separators: ',', addOnBlur: true, suggestions: server.source };
  const { submits } = await typeTags(keys, props);
  while (server.underWay().length > 0) await server.underWay()[0].answer([]);
  expect([tags(), input().value, submits]).toEqual([added, left, []]);
});

test('typing on after a separator does not ask for its name again', async () => {
  const server = createServer();
  const { user } = await typeTags('a,', { ...free, separators: ',', suggestions: server.source });
  const asked = server.last();
  await user.keyboard('bcd');
  expect([server.last(), asked.signal.aborted]).toEqual([asked, false]);
});
