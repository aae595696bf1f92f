import { screen, within } from '@testing-library/react';
import { MatchedText } from 'suggestible-input';
import { describe, expect, test, vi } from 'vitest';
import { CITIES, highlighted, input, marks, numbered, option, part, rows } from '../support/page.jsx';
import { sections, typeInto } from '../support/page.jsx';

describe('sections', () => {
  const props = { suggestions: CITIES, getSection: (city) => city.province };

  test('they are labelled groups, in the order of their best row, and none is empty', async () => {
    const { user } = await typeInto('to', props);
    expect(sections()).toEqual([
      ['BC', 'Tofino'],
      ['ON', 'Toronto', 'Tobermory'],
    ]);
    expect(within(screen.getByRole('group', { name: 'ON' })).getAllByRole('option')).toHaveLength(2);
    await user.keyboard('be');
    expect(sections()).toEqual([['ON', 'Tobermory']]);
  });

  test('the cap counts rows', async () => {
    await typeInto('to', { ...props, maxSuggestions: 2 });
    expect(sections()).toEqual([
      ['BC', 'Tofino'],
      ['ON', 'Toronto'],
    ]);
  });

  test('the arrows follow the order on screen, and onChoose is told the section', async () => {
    const onChoose = vi.fn();
    await typeInto('{ArrowDown}{ArrowDown}{Enter}', { ...props, minQueryLength: 0, onChoose });
    expect(onChoose.mock.calls).toEqual([
      [CITIES[2], { method: 'enter', index: 1, query: '', section: 'ON' }],
    ]);
  });

  test('rows with no section stand outside the groups', async () => {
    await typeInto('to', { ...props, getSection: (city) => (city.province === 'BC' ? 'West' : null) });
    expect(sections()).toEqual([['West', 'Tofino']]);
    expect(rows()).toHaveLength(3);
  });

  test('renderSectionTitle draws the title, and a click on it does nothing', async () => {
    const { user } = await typeInto('van', { ...props, renderSectionTitle: (title) => <b>In {title}</b> });
    await user.click(screen.getByText('In BC'));
    expect(sections()).toEqual([['In BC', 'Vancouver']]);
    expect(input()).toHaveFocus();
  });
});

describe('disabled rows', () => {
  const props = { suggestions: numbered(5), isDisabled: ({ name }) => /[135]/.test(name) };

  test('they are shown and marked, but the pointer neither highlights nor chooses them', async () => {
    const { user } = await typeInto('it', props);
    expect(option('Item 1').matches('[data-disabled][aria-disabled=true]')).toBe(true);
    await user.click(option('Item 1'));
    expect([input().value, highlighted(), rows().length]).toEqual(['it', null, 5]);
  });

  test.each([
    ['{ArrowDown}', 'Item 2'],
    ['{ArrowDown}{ArrowDown}', 'Item 4'],
    ['{ArrowDown}{ArrowDown}{ArrowDown}', null],
    ['{ArrowUp}', 'Item 4'],
    ['{PageDown}', 'Item 4'],
    ['{Escape}{ArrowDown}', 'Item 2'],
    ['{Escape}{ArrowUp}', 'Item 4'],
  ])('%s skips them to reach %s', async (keys, row) => {
    await typeInto(`it${keys}`, props);
    expect(highlighted()).toBe(row);
  });

  test('when all are disabled nothing is highlighted', async () => {
    await typeInto('ap{ArrowDown}{PageUp}', { isDisabled: () => true, highlightFirst: true });
    expect(highlighted()).toBeNull();
  });
});

describe('renderSuggestion', () => {
  test('it gets the object, the query, the ranges and the highlight', async () => {
    const renderSuggestion = vi.fn((city, { ranges }) => (
      <>
        <MatchedText text={city.name} ranges={ranges} /> <small>{city.province}</small>
      </>
    ));
    const { user } = await typeInto('van{ArrowDown}', { suggestions: CITIES, renderSuggestion });
    expect([rows(), marks()]).toEqual([['Vancouver BC'], ['Van']]);
    expect(renderSuggestion.mock.lastCall[0]).toBe(CITIES[3]);
    expect(renderSuggestion.mock.lastCall[1]).toEqual({
      query: 'van',
      ranges: [[0, 3]],
      keywords: [],
      highlighted: true,
      chosen: false,
    });
    await user.click(screen.getByText('BC'));
    expect(input()).toHaveValue('Vancouver');
  });

  test('a new function redraws the open rows', async () => {
    const { update } = await typeInto('ch', { renderSuggestion: () => 'old' });
    update({ renderSuggestion: () => 'new' });
    expect(rows()).toEqual(['new']);
  });
});

describe('header, footer and empty', () => {
  test('they stand around the list, outside the listbox, and a press on them keeps it open', async () => {
    const onClick = vi.fn();
    const footer = (
      <button type="button" onClick={onClick}>
        More
      </button>
    );
    const { user } = await typeInto('ch', { header: 'Top', footer, empty: 'None' });
    await user.click(screen.getByText('Top'));
    await user.click(screen.getByText('More'));
    expect(part('suggestions').textContent).toBe('TopCherryMore');
    expect(screen.getByRole('listbox').textContent).toBe('Cherry');
    expect(onClick).toHaveBeenCalledOnce();
    expect(input()).toHaveFocus();
  });

  test('empty shows when nothing matches, with no listbox, until Escape', async () => {
    const { user } = await typeInto('zzz', { empty: <i>None</i> });
    expect(part('suggestions').textContent).toBe('None');
    expect(screen.queryByRole('listbox')).toBeNull();
    await user.keyboard('{Escape}');
    expect(part('suggestions')).toBeNull();
  });

  test('a header alone does not open a list with no match', async () => {
    await typeInto('zzz', { header: 'Top' });
    expect(part('suggestions')).toBeNull();
  });
});

test('a row with an address is a link that is the option itself', async () => {
  await typeInto('ap', { getHref: ({ name }) => (name === 'Apple' ? '#apple' : undefined) });
  expect(option('Apple').matches('li[role=presentation] > a.suggestible-input-option[href="#apple"]')).toBe(
    true,
  );
  expect(option('Apricot').matches('li')).toBe(true);
});

test('the input points at a new id when another row takes the highlighted place', async () => {
  const { user } = await typeInto('ap', { highlightFirst: true });
  const apple = input().getAttribute('aria-activedescendant');
  await user.keyboard('r');
  expect(input()).toHaveAttribute('aria-activedescendant', option('Apricot').id);
  expect(option('Apricot').id).not.toBe(apple);
});
