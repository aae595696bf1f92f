import { RecentSearches } from 'suggestible-input/recent';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { pass, stopClock } from '../support/clock.js';
import { cleanup } from '@testing-library/react';
import { CITIES, highlighted, input, numbered, option, outside, part, rows } from '../support/page.jsx';
import { sections, typeInto } from '../support/page.jsx';
import { createServer } from '../support/server.js';

const TITLE = 'Recent searches';
let recent;

beforeEach(() => {
  localStorage.clear();
  recent = new RecentSearches({ rankBy: 'TIME' });
});

const remember = (...newestFirst) =>
  [...newestFirst].reverse().forEach((query) => recent.setRecentSearch(query));
const stored = () => recent.getRecentSearches().map(({ query }) => query);

describe('recording', () => {
  test.each([
    ['ch{ArrowDown}{Enter}', {}, ['Cherry']],
    ['ch{ArrowDown}{Enter}', { clearOnSelect: true }, ['Cherry']],
    ['pie{Enter}', {}, ['pie']],
    ['pie{Escape}{Enter}', {}, ['pie']],
    ['pie{Tab}', {}, []],
    ['  {Enter}', {}, []],
    ['pie{Enter}', { requireChoice: true }, []],
    ['pie{Enter}', { type: 'password' }, []],
    ['ch{ArrowDown}{Enter}', { type: 'password' }, []],
  ])('%s with %o records %j', async (keys, props, expected) => {
    await typeInto(keys, { recent, ...props });
    expect(stored()).toEqual(expected);
  });

  test('the data that the app stored with an entry outlives choosing it', async () => {
    recent.setRecentSearch('pie', { id: 7 });
    await typeInto('{ArrowDown}{Enter}', { recent });
    expect(recent.getRecentSearches()).toMatchObject([{ query: 'pie', data: { id: 7 } }]);
  });
});

describe('listing', () => {
  test('they show on focus in their own section, and then while they match', async () => {
    remember('apple pie', 'tea');
    const { user } = await typeInto('', { recent });
    expect(sections()).toEqual([[TITLE, 'apple pie', 'tea']]);
    expect(rows()).toHaveLength(2);
    await user.keyboard('ap');
    expect(rows()).toEqual(['apple pie', 'Apple', 'Apricot']);
  });

  test('with none stored, the focus shows nothing', async () => {
    await typeInto('', { recent, empty: 'None' });
    expect(part('suggestions')).toBeNull();
  });

  test('a password field lists none', async () => {
    remember('tea');
    await typeInto('', { recent, type: 'password' });
    expect(rows()).toEqual([]);
  });

  test.each(['Apple', 'apple'])('%s is not shown twice', async (query) => {
    remember(query);
    await typeInto('ap', { recent });
    expect(rows().map((name) => name.toLowerCase())).toEqual(['apple', 'apricot']);
  });

  test('another suggestion of the same name stays within reach', async () => {
    remember('Paris');
    const onChoose = vi.fn();
    const suggestions = [{ name: 'Paris' }, { name: 'Paris' }];
    await typeInto('pa{ArrowUp}{Enter}', { recent, suggestions, onChoose });
    expect(onChoose.mock.calls[0][0]).toBe(suggestions[1]);
  });

  test('they take at most half the rows when suggestions compete', async () => {
    remember('it a', 'it b', 'it c', 'it d', 'it e');
    const { user } = await typeInto('', { recent, suggestions: numbered(9), maxSuggestions: 4 });
    expect(rows()).toHaveLength(4);
    await user.keyboard('it');
    expect(rows()).toEqual(['it a', 'it b', 'Item 1', 'Item 2']);
  });

  test('they stand before the other sections, and skip the custom renderers', async () => {
    remember('van hire');
    const renderers = {
      renderSuggestion: (city) => `${city.name}!`,
      renderSectionTitle: (title) => `${title}!`,
    };
    const getSection = (city) => city.province;
    await typeInto('van', {
      recent,
      suggestions: CITIES,
      getSection,
      ...renderers,
      messages: { recent: 'BC' },
    });
    expect(sections()).toEqual([
      ['BC', 'van hire'],
      ['BC!', 'Vancouver!'],
    ]);
  });

  test('they need no source, and stay while one loads or fails', async () => {
    remember('tea');
    const server = createServer();
    const { user } = await typeInto('', { recent, suggestions: server.source });
    expect(server.requests).toEqual([]);
    await user.keyboard('t');
    expect(rows()).toEqual(['tea']);
    await server.last().fail();
    expect(rows()).toEqual(['tea']);
    expect(part('failed')).toBeInTheDocument();
  });

  test('the open list follows the store', async () => {
    remember('tea');
    await typeInto('{ArrowDown}', { recent });
    await outside(() => recent.setRecentSearch('pie'));
    expect([rows(), highlighted()]).toEqual([['pie', 'tea'], 'tea']);
    await outside(() => recent.clear());
    expect(rows()).toEqual([]);
  });

  test('one that has expired is gone on the next visit', async () => {
    stopClock();
    remember('tea');
    const { user } = await typeInto('{Tab}', { recent });
    await pass(3_600_001);
    await user.click(input());
    expect(rows()).toEqual([]);
  });
});

describe('choosing', () => {
  test.each([
    ['tea', []],
    ['Toronto', [CITIES[0]]],
  ])('%s fills the text, and reaches onChoose only if it names a suggestion', async (query, chosen) => {
    remember(query);
    const [onChoose, onChooseRecent] = [vi.fn(), vi.fn()];
    const { user } = await typeInto('', { recent, suggestions: CITIES, onChoose, onChooseRecent });
    await user.click(option(query));
    expect([input().value, rows()]).toEqual([query, []]);
    expect(onChooseRecent.mock.calls).toEqual([[expect.objectContaining({ query })]]);
    expect(onChoose.mock.calls.map(([city]) => city)).toEqual(chosen);
  });

  test.each([
    ['a disabled suggestion', 'Cherry', { isDisabled: () => true }],
    ['requireChoice', 'tea', { requireChoice: true }],
  ])('it is no way around %s', async (_, query, props) => {
    remember(query);
    await typeInto('{ArrowDown}{Enter}{Tab}', { recent, ...props });
    expect(input()).toHaveValue('');
  });
});

describe('removing', () => {
  test.each([
    ['the pointer', (user) => user.click(part('remove'))],
    ['Shift+Delete', (user) => user.keyboard('{ArrowDown}{Shift>}{Delete}{/Shift}')],
  ])('%s removes one, chooses nothing and keeps the list', async (_, remove) => {
    remember('pie', 'tea');
    const { user } = await typeInto('', { recent });
    await remove(user);
    expect([stored(), rows(), input().value]).toEqual([['tea'], ['tea'], '']);
    expect(input()).toHaveFocus();
  });

  test('Delete alone removes none', async () => {
    remember('pie');
    await typeInto('{ArrowDown}{Delete}', { recent });
    expect(stored()).toEqual(['pie']);
  });

  test('removing a previewed one takes its text out of the input too', async () => {
    remember('pie', 'tea');
    await typeInto('{ArrowDown}{Shift>}{Delete}{/Shift}', { recent, previewHighlighted: true });
    expect(input()).not.toHaveValue('pie');
  });
});

describe('among equal names', () => {
  const suggestions = [1, 2].map((id) => ({ name: 'Springfield', id }));

  /** Chooses the second Springfield, loads the page again, and chooses its recent search. */
  async function comeBack(props) {
    await typeInto('spr{ArrowUp}{Enter}', { recent, suggestions, ...props });
    cleanup();
    const onChoose = vi.fn();
    await typeInto('{ArrowDown}{Enter}', { recent: new RecentSearches(), suggestions, onChoose, ...props });
    return onChoose.mock.calls.map(([{ id }]) => id);
  }

  test('getValue finds the same record on a later visit', async () => {
    expect(await comeBack({ getValue: ({ id }) => id })).toEqual([2]);
  });

  test('without it no record is guessed', async () => {
    expect([await comeBack(), input().value]).toEqual([[], 'Springfield']);
  });
});

test.each([
  [['Toronto'], 'Toronto', 1],
  [[], '', 0],
])(
  'under requireChoice a source that answers %j decides whether one stands',
  async (answer, text, choices) => {
    remember('Toronto');
    const [server, onChoose] = [createServer(), vi.fn()];
    await typeInto('{ArrowDown}{Enter}{Tab}', {
      recent,
      requireChoice: true,
      suggestions: server.source,
      onChoose,
    });
    expect(server.last().query).toBe('Toronto');
    await server.last().answer(answer);
    expect([input().value, onChoose.mock.calls.length]).toEqual([text, choices]);
  },
);

test.each([
  ['St. John’s', 'st johns'],
  ['トウキョウ', 'とうきょう'],
])('%s is found by %s, as its suggestion would be', async (name, text) => {
  remember(name);
  await typeInto(text, { recent });
  expect(rows()).toEqual([name]);
});

test('a record is known by its id when a server’s other fields differ from answer to answer', async () => {
  const onChoose = vi.fn();
  const suggestions = (query) => [1, 2].map((id) => ({ name: 'Springfield', id, score: query.length }));
  const { user } = await typeInto('spr{ArrowUp}{Enter}', {
    recent,
    suggestions,
    onChoose,
    requireChoice: true,
  });
  await user.clear(input());
  await user.keyboard('{ArrowDown}{Enter}');
  expect(onChoose.mock.calls.map(([{ id }]) => id)).toEqual([2, 2]);
});

test('a text past the query limit is not recorded', async () => {
  const { user } = await typeInto('', { recent });
  await user.paste('a'.repeat(257));
  await user.keyboard('{Enter}');
  expect(stored()).toEqual([]);
});

test('searches that differ only in case are one row, and are removed together', async () => {
  remember('Mango', 'tea', 'mango');
  const { user } = await typeInto('', { recent });
  expect(rows()).toEqual(['Mango', 'tea']);
  await user.keyboard('{ArrowDown}{Shift>}{Delete}{/Shift}');
  expect(stored()).toEqual(['tea']);
});

test('two records whose names differ only in case keep a row each', async () => {
  recent.setRecentSearch('Nice', undefined, 'city');
  recent.setRecentSearch('NICE', undefined, 'institute');
  await typeInto('', { recent });
  expect(rows()).toEqual(['NICE', 'Nice']);
});
