import { act, fireEvent, screen } from '@testing-library/react';
import { createRef } from 'react';
import { expect, test, vi } from 'vitest';
import {
  button,
  highlighted,
  input,
  numbered,
  options,
  part,
  rows,
  sections,
  show,
} from '../../support/page.jsx';
import { chosenRows, pick, setupTowns, shownAndSent, Town, TOWNS } from './support.jsx';

const withState = ({ name, state }) => `${name} ${state}`;

const OPENINGS = [
  ['a click', (user) => user.click(input())],
  ['the toggle', (user) => user.click(part('toggle'))],
  ['the down arrow', (user) => user.keyboard('{Tab}{ArrowDown}')],
];

test.each(OPENINGS)('%s lists everything, on the chosen row', async (_, open) => {
  const { user, changes } = setupTowns({ defaultValue: 3, renderSuggestion: withState });
  await open(user);
  expect(rows()).toEqual(TOWNS.map(withState));
  expect(highlighted()).toBe('Springfield MA');
  expect(chosenRows()).toEqual([3]);
  await user.keyboard('{Enter}');
  expect(changes).toEqual([]);
});

test('a choice shows the name, submits the value and hands over the very record', async () => {
  const onChoose = vi.fn();
  const { user, changes, records } = setupTowns({ onChoose });
  await pick(user, 3);
  expect(shownAndSent()).toEqual(['Springfield', '3']);
  expect(changes).toEqual(['3']);
  expect(records[0]).toBe(TOWNS[3]);
  expect(onChoose).toHaveBeenCalledExactlyOnceWith(TOWNS[3], expect.objectContaining({ method: 'click' }));
  expect(rows()).toEqual([]);
});

test.each(OPENINGS)(
  'after %s, typing replaces the name, filters, and highlights the best row',
  async (_, open) => {
    const { user, changes } = setupTowns({ defaultValue: 4 });
    await open(user);
    await user.keyboard('bostn');
    expect(highlighted()).toBe('Boston');
    expect(shownAndSent()).toEqual(['bostn', '4']);
    await user.keyboard('{Enter}');
    expect(shownAndSent()).toEqual(['Boston', '1']);
    expect(changes).toEqual(['1']);
  },
);

test.each(['zzz', 'bos', ' '])(
  'leaving with the stray text "%s" restores the name and changes nothing',
  async (text) => {
    const { user, changes } = setupTowns({ defaultValue: 4 });
    await user.click(input());
    await user.keyboard(`${text}{Tab}`);
    expect(shownAndSent()).toEqual(['Troy', '4']);
    expect(changes).toEqual([]);
  },
);

test('text that finds nothing says so, and cannot be submitted', async () => {
  const { user, submits } = setupTowns({ defaultValue: 4 });
  await user.click(input());
  await user.keyboard('zzz');
  expect(part('empty')).toHaveTextContent('No results');
  await user.keyboard('{Enter}');
  expect(submits).toEqual([]);
});

test('leaving with a whole name chooses it, but never trades the chosen record for its namesake', async () => {
  const { user, changes } = setupTowns({ defaultValue: 3 });
  await user.click(input());
  await user.keyboard('springfield{Tab}');
  expect(shownAndSent()).toEqual(['Springfield', '3']);
  await user.click(input());
  await user.keyboard('troy{Tab}');
  expect(changes).toEqual(['4']);
});

test('retyping the chosen name and pressing Enter keeps the record, not its namesake', async () => {
  const { user, changes } = setupTowns({ defaultValue: 3 });
  await user.click(input());
  await user.keyboard('Springfield{Enter}');
  expect(changes).toEqual([]);
});

test('passing through with Tab, or opening and leaving, chooses nothing', async () => {
  const { user, changes } = setupTowns();
  await user.keyboard('{Tab}{Tab}');
  await user.click(input());
  await user.keyboard('{ArrowDown}{Tab}');
  expect(shownAndSent()).toEqual(['', '']);
  expect(changes).toEqual([]);
});

test.each([
  [
    'emptying the text and leaving',
    (user) => user.clear(input()).then(() => user.keyboard('{Tab}{Shift>}{Tab}{/Shift}')),
  ],
  ['the clear button', (user) => user.click(button('Clear'))],
])('%s gives null, once', async (_, empty) => {
  const { user, changes, records } = setupTowns({ defaultValue: 1 });
  await empty(user);
  await user.keyboard('z{Backspace}zz{Tab}');
  expect(shownAndSent()).toEqual(['', '']);
  expect([changes, records]).toEqual([[''], [null]]);
});

test('a name that was erased and typed again is chosen again', async () => {
  const { user } = setupTowns({ defaultValue: 1 });
  await user.clear(input());
  await user.keyboard('Boston{Tab}');
  expect(shownAndSent()).toEqual(['Boston', '1']);
});

test('a disabled row cannot be chosen by click or by name, but can be the value', async () => {
  const { user, changes } = setupTowns({ defaultValue: 0, isDisabled: ({ state }) => state === 'NY' });
  await pick(user, 4);
  await user.keyboard('troy{Tab}');
  expect(shownAndSent()).toEqual(['Albany', '0']);
  expect(changes).toEqual([]);
});

test('sections and keywords work as in the input', async () => {
  const { user } = setupTowns({
    defaultValue: 4,
    getSection: (town) => town.state,
    getKeywords: (town) => town.state,
  });
  await user.click(input());
  expect(sections().map(([title]) => title)).toEqual(['NY', 'MA', 'IL']);
  expect(highlighted()).toBe('Troy');
  await user.keyboard('IL{Enter}');
  expect(shownAndSent()).toEqual(['Springfield', '2']);
});

test('autofill chooses the name that it writes, and any other text leaves the value alone', () => {
  const { changes } = setupTowns();
  fireEvent.change(input(), { target: { value: 'BOSTON' } });
  expect(shownAndSent()).toEqual(['Boston', '1']);
  fireEvent.change(input(), { target: { value: 'Atlantis' } });
  expect(shownAndSent()).toEqual(['Boston', '1']);
  expect([changes, rows()]).toEqual([['1'], []]);
});

test('a user’s test finds one combobox by its label, and every row of a long list', async () => {
  const { user } = show(
    <label>
      Item <Town aria-label={undefined} suggestions={numbered(300)} getValue={undefined} />
    </label>,
  );
  expect(screen.getByRole('combobox')).toBe(screen.getByRole('combobox', { name: 'Item' }));
  await user.click(input());
  expect(options()).toHaveLength(300);
  await user.click(options()[299]);
  expect([input().value, rows()]).toEqual(['Item 300', []]);
});

test('inputRef and the other input props go to the text input', () => {
  const inputRef = createRef();
  setupTowns({ inputRef, placeholder: 'Any', id: 'town' });
  expect(inputRef.current).toBe(input());
  expect(input()).toMatchObject({ placeholder: 'Any', id: 'town', name: '' });
});

test('bare leaves only the input among the form’s children', async () => {
  const { user, ref } = setupTowns({ bare: true });
  await pick(user, 1);
  act(() => input().blur());
  expect(shownAndSent()).toEqual(['Boston', '1']);
  expect(input().closest('.suggestible-input')).toBeNull();
  expect([...input().form.children].slice(0, 2)).toEqual([input(), button('Send')]);
  expect(ref.current.form).toBe(input().form);
});
