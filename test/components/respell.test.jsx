import { screen, waitFor } from '@testing-library/react';
import {
  SuggestibleInput,
  SuggestibleLocale,
  SuggestibleSelect,
  SuggestibleTags,
  SuggestibleTextarea,
  useSuggestibleInput,
} from 'suggestible-input';
import { el, he, ru } from 'suggestible-input/locales';
import { createRanker } from 'suggestible-input/rank';
import { RecentSearches } from 'suggestible-input/recent';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { runBlock } from '../recipes/runBlock.js';
import { input, marks, numbered, rows, show } from '../support/page.jsx';
import { takeWarnings } from '../support/setup.js';

const CITIES = Object.freeze(['Москва', 'Мурманск', 'Брянск', 'Oslo', 'חיפה']);

const inLocale = (locale, field) => <SuggestibleLocale locale={locale}>{field}</SuggestibleLocale>;

/** Shows a field in Russian, and presses these keys in it. */
async function typeIn(Field, keys, props, locale = ru) {
  const view = show(inLocale(locale, <Field suggestions={CITIES} {...props} />));
  await view.user.type(input(), keys);
  return view;
}

afterEach(() => localStorage.clear());

test.each([
  ['input', SuggestibleInput],
  ['select', SuggestibleSelect],
  ['tags', SuggestibleTags],
])('the %s lists and marks a respelt match', async (_, Field) => {
  await typeIn(Field, 'vjcr');
  expect(rows()).toEqual(['Москва']);
  expect(marks()).toEqual(['Моск']);
});

test('the hook lists a respelt match', async () => {
  function Own(props) {
    const { getInputProps, rows } = useSuggestibleInput(props);
    return <input {...getInputProps()} title={rows.map(({ name }) => name).join()} />;
  }
  await typeIn(Own, 'щыд');
  expect(input()).toHaveAttribute('title', 'Oslo');
});

test('a mention is respelt, though it starts with punctuation, but punctuation after a name ends it', async () => {
  const { user } = show(inLocale(ru, <SuggestibleTextarea triggers={{ '@': { suggestions: CITIES } }} />));
  const box = screen.getByRole('textbox');
  await user.type(box, '@,hz{Enter}@moskva');
  expect(rows()).toEqual(['Москва']);
  await user.keyboard(',{Enter}');
  expect(box).toHaveValue('@Брянск @moskva,\n');
});

test('a Greek question mark after a mention is no dead key', async () => {
  const { user } = show(inLocale(el, <SuggestibleTextarea triggers={{ '@': { suggestions: ['Νίκος'] } }} />));
  await user.type(screen.getByRole('textbox'), '@Νίκος;{Enter}');
  expect(screen.getByRole('textbox')).toHaveValue('@Νίκος;\n');
});

test('the first key is respelt in a list that is indexed in slices', async () => {
  await typeIn(SuggestibleInput, 'v', { suggestions: [...numbered(20_000), 'Москва'] });
  await waitFor(() => expect(rows()).toEqual(['Москва']), { timeout: 20_000 });
});

test('rows beyond those that are marked at once are marked too', async () => {
  const suggestions = Array.from({ length: 110 }, (_, at) => `Москва ${at}`);
  await typeIn(SuggestibleInput, 'vj', { suggestions, maxSuggestions: 110 });
  expect(marks()).toEqual(suggestions.map(() => 'Мо'));
});

test('a source is asked for the text as typed, and its rows are marked by a reading', async () => {
  const source = vi.fn(() => ['Москва']);
  await typeIn(SuggestibleInput, 'mosk', { suggestions: source });
  await waitFor(() => expect(marks()).toEqual(['Моск']));
  expect(source.mock.lastCall[0]).toBe('mosk');
});

test('a keyword that a reading matched is shown', async () => {
  await typeIn(SuggestibleInput, 'cnjk', {
    suggestions: ['Москва'],
    getKeywords: () => 'столица',
    showKeywords: true,
  });
  expect(marks()).toEqual(['стол']);
});

test('fields on one array follow their own locales, and share an index where those are the same', async () => {
  const ranker = vi.fn(createRanker);
  const suggestions = [...CITIES];
  const field = <SuggestibleInput {...{ suggestions, ranker }} />;
  const { user } = show(
    <>
      {inLocale(ru, field)}
      {inLocale(he, field)}
      {inLocale(ru, field)}
    </>,
  );
  const found = [];
  for (const box of screen.getAllByRole('combobox')) {
    await user.type(box, 'vj');
    found.push(rows());
  }
  expect(found).toEqual([['Москва'], [], ['Москва']]);
  expect(ranker).toHaveBeenCalledTimes(2);
});

test('the rows follow a change of locale', async () => {
  const field = <SuggestibleInput suggestions={CITIES} />;
  const { user, rerender } = show(inLocale(undefined, field));
  await user.type(input(), 'jhp');
  expect(rows()).toEqual([]);
  rerender(inLocale(he, field));
  expect(rows()).toEqual(['חיפה']);
  rerender(inLocale(ru, field));
  expect(rows()).toEqual([]);
});

test('a recent search is respelt only when nothing else matches', async () => {
  const recent = new RecentSearches();
  recent.setRecentSearch('щука');
  const { user } = await typeIn(SuggestibleInput, 'o', { recent });
  expect(rows()).toEqual(['Oslo']);
  await user.keyboard('er');
  expect(rows()).toEqual(['щука']);
  expect(marks()).toEqual(['щук']);
});

test('a respell that throws gets one warning, and the query is searched as typed', async () => {
  const respell = () => {
    throw new Error('No table');
  };
  await typeIn(SuggestibleInput, 'olso', {}, { messages: {}, respell });
  expect(rows()).toEqual(['Oslo']);
  expect(takeWarnings()).toEqual([expect.stringContaining('`respell` threw')]);
});

test.each([
  ['no function', 'ru'],
  ['a giver of junk', () => [null, 7]],
])('a respell that is %s is ignored', async (_, respell) => {
  await typeIn(SuggestibleInput, 'olso', {}, { messages: {}, respell });
  expect(rows()).toEqual(['Oslo']);
});

describe('a respelt match is not the typed text', () => {
  test('it is not completed inline', async () => {
    await typeIn(SuggestibleInput, 'mos', { completeInline: true });
    expect(rows()).toEqual(['Москва']);
    expect(input()).toHaveValue('mos');
  });

  test('it does not meet requireChoice', async () => {
    const onChoose = vi.fn();
    await typeIn(SuggestibleInput, 'moskva{Tab}', { requireChoice: true, onChoose });
    expect(onChoose).not.toHaveBeenCalled();
    expect(input()).not.toHaveValue('Москва');
  });

  test('the select takes it on Enter, as the highlighted row, but not on leaving', async () => {
    const onValueChange = vi.fn();
    const { user } = await typeIn(SuggestibleSelect, 'moskva{Tab}', { onValueChange });
    expect(onValueChange).not.toHaveBeenCalled();
    await user.clear(input());
    await user.type(input(), 'moskva{Enter}');
    expect(input()).toHaveValue('Москва');
  });

  test('a new tag stays as it was typed or pasted', async () => {
    const onValueChange = vi.fn();
    const { user } = await typeIn(SuggestibleTags, 'moskva{Enter}', { allowNew: true, onValueChange });
    await user.paste('vjcrdf, bryansk');
    expect(onValueChange.mock.lastCall[0].map(({ name }) => name)).toEqual(['moskva', 'vjcrdf', 'bryansk']);
  });
});

test.each(['chongqing', 'chong qing', 'chongq', 'cq', '重'])(
  "the manual's pinyin recipe finds 重庆 for %s",
  async (query) => {
    const PinyinInput = await runBlock('locales', 'PinyinInput');
    const { user } = show(<PinyinInput names={['长沙', '成都', '重庆', '北京']} />);
    await user.type(input(), query);
    expect(rows()[0]).toBe('重庆');
  },
);
