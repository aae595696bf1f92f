import { screen } from '@testing-library/react';
import { SuggestibleInput, SuggestibleSelect, SuggestibleTags } from 'suggestible-input';
import { expect, test } from 'vitest';
import { input, option, part, rows, sections, setup, typeInto } from '../../support/page.jsx';
import { createServer } from '../../support/server.js';

test.each([
  ['input', SuggestibleInput],
  ['select', SuggestibleSelect],
  ['tags', SuggestibleTags],
])(
  'a click on either end of the %s focuses the input, which outlasts their coming and going',
  async (_, Field) => {
    const { user, update } = setup({ start: <i>Icon</i>, end: undefined }, Field);
    await user.click(screen.getByText('Icon'));
    await user.keyboard('ap');
    await user.click(screen.getByText('Icon'));
    update({ start: undefined, end: 'Hint' });
    expect([input().value, document.activeElement, part('start'), part('end').textContent]).toEqual([
      'ap',
      input(),
      null,
      'Hint',
    ]);
  },
);

test('a select’s start follows the chosen record, and a click on it opens the list', async () => {
  const { user } = setup({ start: (fruit) => fruit?.name[0] ?? '?' }, SuggestibleSelect);
  await user.click(screen.getByText('?'));
  await user.click(option('Cherry'));
  expect([part('start').textContent, rows()]).toEqual(['C', []]);
});

test.each(['an array', 'a source'])(
  'maxPerSection keeps a crowded section of %s from hiding another',
  async (kind) => {
    const list = [...Array.from({ length: 30 }, (_, at) => `Pa ${at}`), 'Parsley of the garden'];
    const server = createServer();
    const getSection = ({ name }) => (name.length > 9 ? 'Herbs' : 'Fruit');
    await typeInto('p', {
      suggestions: kind === 'a source' ? server.source : list,
      getSection,
      maxPerSection: 2,
    });
    await server.last()?.answer(list);
    expect(sections()).toEqual([
      ['Fruit', 'Pa 0', 'Pa 1'],
      ['Herbs', 'Parsley of the garden'],
    ]);
  },
);
