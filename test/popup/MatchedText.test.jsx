import { render } from '@testing-library/react';
import { MatchedText } from 'suggestible-input';
import { expect, test } from 'vitest';
import { marks, root, rows, spoken, typeInto } from '../support/page.jsx';
import { createServer } from '../support/server.js';

test.each([
  [undefined, []],
  [[[0, 8]], ['New York']],
  [
    [
      [0, 1],
      [4, 6],
    ],
    ['N', 'Yo'],
  ],
])('the ranges %j mark %j and keep the text whole', (ranges, marked) => {
  const { container } = render(<MatchedText text="New York" ranges={ranges} />);
  expect([container.textContent, marks()]).toEqual(['New York', marked]);
});

test.each([
  ['strasse', 'Große Straße', 'Straße'],
  ['cafe', 'Le Cafe\u0301', 'Cafe\u0301'],
  ['fam', '👨‍👩‍👧 family', 'fam'],
])('in a row, %s marks the right letters of %s', async (query, name, marked) => {
  await typeInto(query, { suggestions: [name] });
  expect(marks()).toEqual([marked]);
});

/** Does what a page translator does: puts an element in the place of each text node. */
function translate(parent) {
  for (const node of [...parent.childNodes]) {
    if (node.nodeType !== Node.TEXT_NODE) translate(node);
    else node.replaceWith(Object.assign(document.createElement('font'), { textContent: node.data }));
  }
}

test('a translated list goes on following the text, through every state', async () => {
  const server = createServer();
  const props = { suggestions: server.source, debounce: 0, header: 'Top', getSection: () => 'Fruit' };
  const { user } = await typeInto('', props);
  for (const [key, answer] of [
    ['a', ['Apple', 'Grape']],
    ['p', ['Grape']],
    ['p', []],
    ['l', null],
    ['e', ['Apple']],
  ]) {
    await user.keyboard(key);
    translate(root());
    await (answer ? server.last().answer(answer) : server.last().fail());
    expect(rows()).toEqual(answer ?? []);
    translate(root());
  }
  expect([marks(), spoken()]).toEqual([['Apple'], '1 suggestion']);
});
