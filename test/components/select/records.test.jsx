import { act } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { pass, stopClock } from '../../support/clock.js';
import { button, FRUIT, highlighted, input, options, outside, rows } from '../../support/page.jsx';
import { createServer } from '../../support/server.js';
import { takeWarnings } from '../../support/setup.js';
import { chosenRows, ControlledTown, pick, setupTowns, shownAndSent, TOWNS } from './support.jsx';

const copies = (towns = TOWNS) => towns.map((town) => ({ ...town }));

describe.each(['value', 'defaultValue'])('%s', (prop) => {
  test.each([
    [0, 'Albany', '0'],
    [3, 'Springfield', '3'],
    ['3', 'Springfield', '3'],
    [TOWNS[4], 'Troy', '4'],
    [{ id: 1 }, 'Boston', '1'],
    [{ id: 9, name: 'Utica' }, 'Utica', '9'],
    [9, '', '9'],
    [null, '', ''],
    ['', '', ''],
  ])('of %j shows "%s" and submits "%s"', (given, ...expected) => {
    const { changes } = setupTowns({ [prop]: given });
    expect(shownAndSent()).toEqual(expected);
    expect(changes).toEqual([]);
  });

  test('is kept while its list arrives, is renamed, and loses it', async () => {
    const { user, update, changes } = setupTowns({ [prop]: 1, suggestions: undefined });
    await user.click(input());
    await user.tab();
    expect(shownAndSent()).toEqual(['', '1']);
    update({ suggestions: TOWNS });
    expect(shownAndSent()).toEqual(['Boston', '1']);
    update({ suggestions: [{ id: 1, name: 'Shawmut' }] });
    update({ suggestions: [TOWNS[0]] });
    await user.click(input());
    await user.keyboard('zzz{Tab}');
    expect(shownAndSent()).toEqual(['Shawmut', '1']);
    expect(changes).toEqual([]);
  });
});

test('a list that arrives while it is open is listed whole, on the chosen row', async () => {
  const { user, update } = setupTowns({ defaultValue: 4, suggestions: [], loading: true });
  await user.click(input());
  update({ suggestions: TOWNS, loading: false });
  expect([input().value, rows().length, highlighted()]).toEqual(['Troy', 5, 'Troy']);
});

test('a name that arrives during typing waits for the user to leave', async () => {
  const { user, update } = setupTowns({ defaultValue: 4, suggestions: [] });
  await user.type(input(), 'bo');
  update({ suggestions: TOWNS });
  expect(input()).toHaveValue('bo');
  await user.tab();
  expect(shownAndSent()).toEqual(['Troy', '4']);
});

test('a list of fresh objects keeps the choice, and choosing it again is no change', async () => {
  const { user, update, changes } = setupTowns();
  await pick(user, 3);
  update({ suggestions: copies(), getValue: ({ id }) => id });
  await user.click(input());
  expect(chosenRows()).toEqual([3]);
  await user.click(options()[3]);
  expect(changes).toEqual(['3']);
});

test('strings are their own values', async () => {
  const { user, records } = setupTowns({ suggestions: FRUIT, getValue: undefined, defaultValue: 'Fig' });
  expect(shownAndSent()).toEqual(['Fig', 'Fig']);
  await pick(user, 2);
  await pick(user, 2);
  expect(shownAndSent()).toEqual(['Banana', 'Banana']);
  expect(records).toEqual([{ name: 'Banana' }]);
});

test('a row whose value is empty stands for none', async () => {
  const { user, records } = setupTowns({ suggestions: [{ id: '', name: 'Any' }, ...TOWNS], defaultValue: 1 });
  await pick(user, 0);
  expect([shownAndSent(), records]).toEqual([['', ''], [null]]);
});

test('two records of one value get a warning that names it, and are still told apart', async () => {
  const { user, records } = setupTowns({ getValue: undefined });
  await pick(user, 2);
  await pick(user, 3);
  await user.click(input());
  expect(chosenRows()).toEqual([3]);
  expect(records).toEqual([TOWNS[2], TOWNS[3]]);
  expect(takeWarnings()).toEqual([expect.stringContaining('"Springfield"')]);
});

test('a later defaultValue shows until the user has chosen, and then waits for a reset', async () => {
  const { user, update } = setupTowns();
  update({ defaultValue: 1 });
  expect(shownAndSent()).toEqual(['Boston', '1']);
  await pick(user, 0);
  update({ defaultValue: 4 });
  expect(shownAndSent()).toEqual(['Albany', '0']);
  await user.click(button('Reset'));
  expect(shownAndSent()).toEqual(['Troy', '4']);
});

describe('a parent that controls the value', () => {
  test('can refuse a choice and a clear', async () => {
    const { user, changes } = setupTowns({ value: 1 });
    await pick(user, 4);
    expect(shownAndSent()).toEqual(['Boston', '1']);
    await user.click(button('Clear'));
    expect(shownAndSent()).toEqual(['Boston', '1']);
    await user.clear(input());
    await user.keyboard('tr');
    expect(shownAndSent()).toEqual(['tr', '1']);
    await user.tab();
    expect(shownAndSent()).toEqual(['Boston', '1']);
    expect(changes).toEqual(['4', '', '']);
  });

  test('can put another value in place of the chosen one', async () => {
    const { user } = setupTowns({ decide: (_, setId) => setId(0) }, ControlledTown);
    await pick(user, 4);
    expect(shownAndSent()).toEqual(['Albany', '0']);
  });

  test('can answer late, and takes nothing from what has been typed since', async () => {
    stopClock();
    const decide = (id, setId) => setTimeout(() => setId(id), 100);
    const { user } = setupTowns({ initial: 1, decide }, ControlledTown);
    await user.clear(input());
    await user.keyboard('tr');
    await pass(100);
    expect(shownAndSent()).toEqual(['tr', '']);
    await user.keyboard('{Enter}');
    await pass(100);
    expect(shownAndSent()).toEqual(['Troy', '4']);
  });

  test('can set a value in a field that the user has just emptied', async () => {
    const { user, update } = setupTowns({ value: 1 });
    await user.clear(input());
    update({ value: null });
    update({ value: 4 });
    expect(shownAndSent()).toEqual(['Troy', '4']);
  });

  test('can empty it with undefined', async () => {
    const { user, update } = setupTowns();
    await pick(user, 4);
    update({ value: 4 });
    update({ value: undefined });
    expect(shownAndSent()).toEqual(['', '']);
  });
});

describe('with a source', () => {
  async function open(props, Component) {
    const server = createServer();
    const view = setupTowns({ suggestions: server.source, debounce: 0, ...props }, Component);
    await view.user.click(input());
    return { ...view, server };
  }

  test('the name outlasts the answer, a failure and a new sourceKey, though the parent holds only an id', async () => {
    const { user, server, update, changes } = await open({ sourceKey: 'east' }, ControlledTown);
    await server.last().answer(copies());
    await user.click(options()[3]);
    update({ sourceKey: 'west' });
    await user.click(input());
    await server.last().answer([{ id: 7, name: 'Springfield' }]);
    expect(chosenRows()).toEqual([]);
    await user.keyboard('{Escape}{ArrowDown}');
    await server.last().fail();
    await user.tab();
    expect(shownAndSent()).toEqual(['Springfield', '3']);
    expect(changes).toEqual(['3']);
  });

  test('an id gets its name from the first answer that has it, which stays listed whole', async () => {
    const { server } = await open({ defaultValue: 4 });
    await server.last().answer(copies());
    expect([input().value, rows().length, highlighted()]).toEqual(['Troy', 5, 'Troy']);
    expect(server.underWay()).toEqual([]);
  });

  test('a name typed and left before the answer is chosen when that comes', async () => {
    const { user, server, changes } = await open({ initial: TOWNS[1] }, ControlledTown);
    await user.keyboard('troy{Tab}');
    expect(shownAndSent()).toEqual(['troy', '1']);
    await server.last().answer([TOWNS[4]]);
    expect([shownAndSent(), changes]).toEqual([['Troy', '4'], ['4']]);
  });

  test('a click on Send before the answer submits the record that the text names', async () => {
    const { user, server, submits } = await open({ required: true });
    await user.keyboard('troy');
    await user.click(button('Send'));
    expect(submits).toEqual([]);
    await server.last().answer([TOWNS[4]]);
    expect(submits).toEqual([[['town', '4']]]);
  });

  test('a failure leaves the text and the value as they are, and the form unsent', async () => {
    const { user, server, submits } = await open({ defaultValue: TOWNS[1] });
    await user.keyboard('troy{Enter}');
    await server.last().fail();
    await user.click(button('Send'));
    expect([shownAndSent(), submits]).toEqual([['troy', '1'], []]);
  });

  test('the batches of a stream are listed together', async () => {
    async function* stream() {
      yield TOWNS.slice(0, 2);
      yield TOWNS.slice(1);
    }
    await open({ suggestions: stream, defaultValue: 4 });
    await outside(() => {});
    expect([input().value, rows().length, highlighted()]).toEqual(['Troy', 5, 'Troy']);
  });

  test('a value that the app sets meanwhile is not overruled by that answer', async () => {
    const { user, server, ref } = await open();
    await user.keyboard('troy{Tab}');
    act(() => void (ref.current.value = TOWNS[0]));
    await server.last().answer([TOWNS[4]]);
    expect(shownAndSent()).toEqual(['Albany', '0']);
  });

  test('a row of a later page can be chosen', async () => {
    const source = async (_, { cursor = 0, limit }) => ({
      items: TOWNS.slice(cursor, cursor + limit),
      next: cursor + limit < TOWNS.length ? cursor + limit : null,
    });
    const { user } = await open({ suggestions: source, maxSuggestions: 2 });
    for (let presses = 0; presses < 6 && highlighted() !== 'Troy'; presses++) {
      await outside(() => {});
      await user.keyboard('{ArrowDown}');
    }
    await user.keyboard('{Enter}');
    expect(shownAndSent()).toEqual(['Troy', '4']);
  });
});
