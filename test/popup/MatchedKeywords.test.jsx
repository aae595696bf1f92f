import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { SuggestibleSelect, SuggestibleTags } from 'suggestible-input';
import { expect, test, vi } from 'vitest';
import { input, marks, rows, typeInto } from '../support/page.jsx';

const AIRPORTS = [
  { name: 'Narita', keywords: ['Tokyo', 'NRT'] },
  { name: 'Orly', keywords: ['Paris', 'ORY'] },
];
const props = { suggestions: AIRPORTS, getKeywords: ({ keywords }) => keywords };

test('showKeywords shows those that matched, and a choice still writes the name', async () => {
  const { user } = await typeInto('nar tok', { ...props, showKeywords: true });
  expect([rows(), marks()]).toEqual([['Narita Tokyo'], ['Nar', 'Tok']]);
  await user.click(screen.getByRole('option', { name: 'Narita Tokyo' }));
  expect(input()).toHaveValue('Narita');
});

test('a row that matches by its name shows none', async () => {
  await typeInto('nar', { ...props, showKeywords: true });
  expect(rows()).toEqual(['Narita']);
});

test('they are not shown by default', async () => {
  await typeInto('tok', props);
  expect(rows()).toEqual(['Narita']);
});

test('the rows of a source show them too', async () => {
  await typeInto('paris', { ...props, suggestions: () => AIRPORTS, showKeywords: true });
  expect(rows()).toEqual(['Narita', 'Orly Paris']);
});

test.each([
  ['a select', SuggestibleSelect],
  ['tags', SuggestibleTags],
])('the rows of %s show them', async (_, Component) => {
  render(<Component aria-label="Airport" {...props} showKeywords />);
  await userEvent.type(screen.getByRole('combobox'), 'nrt');
  expect(rows()).toEqual(['Narita NRT']);
});

test('renderSuggestion gets them without showKeywords', async () => {
  const renderSuggestion = vi.fn();
  await typeInto('tok', { ...props, renderSuggestion });
  expect(renderSuggestion.mock.lastCall[1].keywords).toEqual([{ text: 'Tokyo', ranges: [[0, 3]] }]);
});
