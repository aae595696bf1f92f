import { screen } from '@testing-library/react';
import { useState } from 'react';
import { SuggestibleInput } from 'suggestible-input';
import { createClassicRanker, createRanker } from 'suggestible-input/rank';
import { describe, expect, test, vi } from 'vitest';
import { pass, stopClock } from '../support/clock.js';
import {
  CITIES,
  FRUIT,
  input,
  marks,
  numbered,
  part,
  rows,
  setup,
  show,
  typeInto,
} from '../support/page.jsx';

describe('building the index', () => {
  test('mounting builds none, and the focus builds it before any key', async () => {
    stopClock();
    const ranker = vi.fn(createRanker);
    const { user } = setup({ ranker, defaultValue: 'ap' });
    await pass(5000);
    expect(ranker).not.toHaveBeenCalled();
    await user.click(input());
    await pass(100);
    expect(ranker).toHaveBeenCalledOnce();
  });

  test('inputs that are given one array share one, but not their getters', async () => {
    const ranker = vi.fn(createRanker);
    const keywords = [undefined, undefined, (city) => city.province];
    const { user } = show(
      keywords.map((getKeywords, at) => (
        <SuggestibleInput key={at} suggestions={CITIES} ranker={ranker} getKeywords={getKeywords} />
      )),
    );
    const seen = [];
    for (const each of screen.getAllByRole('combobox')) {
      await user.type(each, 'bc');
      seen.push([ranker.mock.calls.length, rows().length]);
    }
    expect(seen).toEqual([
      [1, 0],
      [1, 0],
      [2, 2],
    ]);
  });

  test('list.map() and inline getters do not rebuild it, yet callbacks get the latest objects', async () => {
    const [ranker, onChoose] = [vi.fn(createRanker), vi.fn()];
    function Parent() {
      const [value, setValue] = useState('');
      return (
        <SuggestibleInput
          value={value}
          onChange={(event) => setValue(event.target.value)}
          suggestions={CITIES.map(({ name, province }) => ({ title: name, province, madeFor: value }))}
          getName={(city) => city.title}
          getKeywords={(city) => [city.province]}
          getWeight={(city) => city.title.length}
          renderSuggestion={(city) => `${city.title} ${city.madeFor}`}
          {...{ ranker, onChoose }}
        />
      );
    }
    const { user } = show(<Parent />);
    await user.type(input(), 'vanc');
    expect(rows()).toEqual(['Vancouver vanc']);
    await user.keyboard('{ArrowDown}{Enter}');
    expect(onChoose.mock.calls[0][0]).toMatchObject({ title: 'Vancouver', madeFor: 'vanc' });
    expect(ranker).toHaveBeenCalledOnce();
  });

  test('a slow index is built in slices, while the input shows that it is loading and takes keys', async () => {
    stopClock();
    let slicesLeft = 200;
    const search = vi.fn(createRanker(FRUIT).search);
    const ranker = () => ({ search, prepare: () => --slicesLeft < 0 });
    await typeInto('ap{ArrowDown}', { ranker });
    expect(part('loading')).toBeInTheDocument();
    expect(search).not.toHaveBeenCalled();
    await pass(1000);
    expect(rows()).toEqual(['Apple', 'Apricot']);
  });

  test('a big list loads, and then answers what was typed meanwhile', async () => {
    stopClock();
    const { user } = await typeInto('', { suggestions: [...numbered(200_000), 'Zebra'] });
    await user.paste('zeb');
    expect(part('loading')).toBeInTheDocument();
    await pass(5000);
    expect(rows()).toEqual(['Zebra']);
  });

  test('a big list answers the first letter at once, with the rows that its index then gives', async () => {
    stopClock();
    const zebras = ['Zebra crossing', 'Zebu', 'Zed'];
    const { user } = await typeInto('', {
      suggestions: [...numbered(200_000), ...zebras],
      maxSuggestions: 2,
    });
    await user.paste('z');
    expect(rows()).toEqual(['Zed', 'Zebu']);
    await pass(5000);
    await user.keyboard('e{Backspace}');
    expect(rows()).toEqual(['Zed', 'Zebu']);
  });

  test('a first letter weighs only the names that begin with it', async () => {
    stopClock();
    const getWeight = vi.fn(() => 1);
    const suggestions = [...numbered(5000), 'Zebu', 'Zed'];
    const { user } = await typeInto('', { suggestions, getWeight, maxSuggestions: 2 });
    await user.paste('z');
    expect(rows()).toEqual(['Zed', 'Zebu']);
    expect(new Set(getWeight.mock.calls.map(([{ name }]) => name))).toEqual(new Set(['Zebu', 'Zed']));
  });
});

test('every row of a very long answer is marked', async () => {
  await typeInto('z', { suggestions: numbered(120).map((name) => `Z ${name}`), maxSuggestions: Infinity });
  expect(marks()).toEqual(Array(120).fill('Z'));
});

describe('a list that really changed is searched afresh', () => {
  const long = numbered(500);

  test('when one name in the middle differs', async () => {
    const { update } = await typeInto('zeb', { suggestions: long });
    update({ suggestions: long.map((name, at) => (at === 251 ? 'Zebra' : name)) });
    await expect.poll(rows).toEqual(['Zebra']);
  });

  test('when the order differs', async () => {
    const { update } = await typeInto('a', { suggestions: ['Ab', 'Ac'] });
    update({ suggestions: ['Ac', 'Ab'] });
    expect(rows()).toEqual(['Ac', 'Ab']);
  });

  test('when an object was renamed and the array copied', async () => {
    const city = { name: 'Bombay' };
    const { update } = await typeInto('mum', { suggestions: [city] });
    city.name = 'Mumbai';
    update({ suggestions: [city] });
    expect(rows()).toEqual(['Mumbai']);
  });

  test('when a getter gives other answers', async () => {
    const { update } = await typeInto('ap');
    update({ getWeight: ({ name }) => name.length });
    expect(rows()).toEqual(['Apricot', 'Apple']);
    update({ getKeywords: ({ name }) => (name === 'Cherry' ? 'ap' : null) });
    expect(rows()).toContain('Cherry');
  });
});

describe('the ranking props', () => {
  test('a keyword finds a row, with nothing marked', async () => {
    await typeInto('nyc', {
      suggestions: [{ name: 'Gotham', aka: ['NYC'] }],
      getKeywords: (city) => city.aka,
    });
    expect([rows(), marks()]).toEqual([['Gotham'], []]);
  });

  test.each([{ typos: false }, { ranker: createClassicRanker }])('%o forgives no typo', async (props) => {
    const { update } = await typeInto('chrery');
    expect(rows()).toEqual(['Cherry']);
    update(props);
    expect(rows()).toEqual([]);
  });

  test('ranker={false} shows the array as it is, capped and marked', async () => {
    await typeInto('ban', { ranker: false, maxSuggestions: 3 });
    expect([rows(), marks()]).toEqual([FRUIT.slice(0, 3), ['Ban']]);
  });
});
