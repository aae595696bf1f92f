import { describe, expect, test } from 'vitest';
import { input } from '../support/page.jsx';
import { refused, tags, typeTags } from '../support/tags.jsx';

async function paste(text, props) {
  const { user } = await typeTags('', { suggestions: [], allowNew: true, ...props });
  await user.paste(text);
  return [...tags(), ...refused().map((left) => `refused ${left}`), input().value].filter(Boolean);
}

describe.each(['', ',', ', '])('with the separators %j', (separators) => {
  test.each([
    ['Poe, Ann <ann@example.com>; help@example.com', ['Poe, Ann <ann@example.com>', 'help@example.com']],
    [
      'To: Ann Poe <a@example.com>, Bo Li <b@example.com>',
      ['Ann Poe <a@example.com>', 'Bo Li <b@example.com>'],
    ],
    ['a@example.com b@example.com.', ['a@example.com', 'b@example.com']],
    ['mailto:a@example.com,b@example.com?subject=Hi', ['a@example.com', 'b@example.com']],
    ['Ann <a@example.com<mailto:a@example.com>>', ['Ann <a@example.com>']],
    ['To: a@example.com (Ann)\nCc: A@example.com; b@example.com;', ['a@example.com (Ann)', 'b@example.com']],
    ['- Apple\n- Pear', ['Apple', 'Pear']],
    ['• Apple\r\n•\tPear', ['Apple', 'Pear']],
    ['1.\tApple\n2.\tPear', ['Apple', 'Pear']],
    ['1) Apple\n2) Pear\n-5 °C', ['Apple', 'Pear', '-5 °C']],
    ['1. FC Köln\nHamburg', ['1. FC Köln', 'Hamburg']],
    ['Acme, Inc.\nGlobex', ['Acme, Inc.', 'Globex']],
    ['1,000 kg\n2,500 kg', ['1,000 kg', '2,500 kg']],
    ['Research; development\tSales', ['Research; development', 'Sales']],
    ['Apple\n\u200b\nPear\u200b', ['Apple', 'Pear']],
  ])('%j is %j', async (text, names) => {
    expect(await paste(text, { separators })).toEqual(names);
  });
});

test.each([
  ['Fruit (apples, pears)', ['Fruit (apples, pears)']],
  ['1,000 kg, 2,500 kg', ['1,000 kg', '2,500 kg']],
  ['100,200,300', ['100', '200', '300']],
  [`a,${' '.repeat(40_000)}b`, ['a', 'b']],
])('on one line, case %# is cut only between names', async (text, names) => {
  expect(await paste(text)).toEqual(names);
});

describe.each([
  ['an array', (list) => list],
  ['a source', (list) => (query) => list.filter((entry) => JSON.stringify(entry).includes(query))],
])('among the records of %s', (_, serve) => {
  const people = [
    { name: 'Ann Poe', email: 'ann@example.com' },
    { name: 'Bo Li' },
    { name: 'Cy Young', alias: 'cy@example.com' },
  ];

  test('an address finds its owner, and a name someone who has no other address', async () => {
    const text =
      'Poe, Ann <ann@example.com>; Bo Li <bo@example.com>; cy@example.com; Ann Poe <ann@other.org>';
    const props = { suggestions: serve(people), getKeywords: ({ alias }) => alias };
    expect(await paste(text, props)).toEqual(['Ann Poe', 'Bo Li', 'Cy Young', 'Ann Poe <ann@other.org>']);
  });

  test('a line whose parts are all known is cut, and a known name keeps its number', async () => {
    const suggestions = serve(['Oslo', 'Lima', '1. FC Köln']);
    expect(await paste('1. FC Köln\n2. Oslo, Lima', { suggestions })).toEqual(['1. FC Köln', 'Oslo', 'Lima']);
  });
});

test('with type="email", a new tag is the address alone', async () => {
  expect(await paste('Poe, Ann <ann@example.com>; help', { type: 'email' })).toEqual([
    'ann@example.com',
    'help',
  ]);
  expect(input()).toBeInvalid();
});
