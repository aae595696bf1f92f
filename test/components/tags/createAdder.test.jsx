import { expect, test } from 'vitest';
import { button, input } from '../../support/page.jsx';
import { createServer } from '../../support/server.js';
import { tags, typeTags } from '../../support/tags.jsx';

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

test('a separator that typing cancelled still parts the text', async () => {
  const server = createServer();
  await typeTags('a,b{Enter}', { ...free, separators: ',', suggestions: server.source });
  while (server.underWay().length > 0) await server.underWay()[0].answer([]);
  expect([tags(), input().value]).toEqual([['a', 'b'], '']);
});
