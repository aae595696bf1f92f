import { act, screen } from '@testing-library/react';
import { useFormik } from 'formik';
import * as React from 'react';
import { Controller, useForm } from 'react-hook-form';
import { SuggestibleSelect } from 'suggestible-input';
import { describe, expect, test, vi } from 'vitest';
import {
  button,
  formEntries,
  highlighted,
  input,
  isReact19,
  numbered,
  option,
  options,
  outside,
  part,
  rows,
  show,
  spoken,
} from '../../support/page.jsx';
import { createServer } from '../../support/server.js';
import { serverHtml } from '../../support/serverHtml.js';
import { pending, tags } from '../../support/tags.jsx';
import { chosenRows, getId, setupTowns, Town, TOWNS } from './support.jsx';

const sent = () => formEntries().map(([, value]) => value);

async function open(props) {
  const onValueChange = vi.fn();
  const view = setupTowns({ multiple: true, onValueChange, ...props });
  await view.user.click(input());
  return { ...view, onValueChange };
}

test('chosen rows stay in an open list, ticked, and choosing one again removes it', async () => {
  const onChoose = vi.fn();
  const { user, onValueChange, ref } = await open({ defaultValue: ['4', 99], onChoose });
  await user.click(options()[3]);
  expect(onValueChange).toHaveBeenLastCalledWith([TOWNS[4], TOWNS[3]], ['4', 99, 3]);
  expect([tags(), chosenRows(), highlighted()]).toEqual([
    ['Troy', 'Unknown (99)', 'Springfield'],
    [3, 4],
    'Springfield',
  ]);
  expect(screen.getByRole('listbox')).toHaveAttribute('aria-multiselectable', 'true');
  expect(screen.getAllByRole('option', { selected: true })).toEqual(options().slice(3));

  await user.keyboard('{ArrowDown}{Enter}');
  expect([sent(), [...ref.current.selectedOptions].map(({ value }) => value)]).toEqual([
    ['99', '3'],
    ['99', '3'],
  ]);
  expect([spoken(), onChoose.mock.calls.length]).toEqual([
    expect.stringContaining('Removed Troy. 2 chosen.'),
    1,
  ]);
});

test('a choice empties the search and lists all, and another Enter removes nothing', async () => {
  const { user } = await open({ defaultValue: [0] });
  await user.keyboard('tro{Enter}');
  expect([tags(), input().value, rows().length, highlighted()]).toEqual([['Albany', 'Troy'], '', 5, null]);
  await user.keyboard('{Enter}');
  expect(sent()).toEqual(['0', '4']);
});

test.each(['troy{Enter}{Enter}', 'troy{Tab}'])(
  '%s ahead of a source adds one value, and leaves no list open',
  async (keys) => {
    const server = createServer();
    const { user } = await open({ suggestions: server.source, defaultValue: [TOWNS[0]] });
    await user.keyboard(keys);
    for (let request; (request = server.underWay()[0]);)
      await request.answer(request.query ? [TOWNS[4]] : TOWNS);
    expect([sent(), rows()]).toEqual([['0', '4'], []]);
  },
);

test.each([
  ['boston{Tab}', ['4', '1']],
  ['troy{Tab}', ['4']],
  ['zz{Tab}', ['4']],
  ['bos{Escape}', ['4']],
  ['x{Backspace}{Tab}', ['4']],
  ['{Backspace}', []],
])('%s leaves %j and no text', async (keys, values) => {
  const { user } = await open({ defaultValue: [4] });
  await user.keyboard(keys);
  expect([sent(), input().value]).toEqual([values, '']);
});

test('the clear button removes all, and required then stops the form', async () => {
  const { user, submits } = await open({ defaultValue: [0, 1], required: true });
  await user.click(button('Send'));
  await user.click(button('Clear'));
  await user.click(button('Send'));
  expect([submits.length, input().validity.valueMissing]).toEqual([1, true]);
});

test('at max, only the chosen rows can be pressed', async () => {
  const { user } = await open({ defaultValue: [0], max: 1 });
  await user.click(option('Troy'));
  expect([sent(), part('header').textContent]).toEqual([['0'], 'You can choose at most 1.']);
  await user.click(option('Albany'));
  await user.click(option('Troy'));
  expect(sent()).toEqual(['4']);
});

test('Enters ahead of a source each wait as a tag, and so does the form', async () => {
  const server = createServer();
  const { user, submits } = await open({ suggestions: server.source });
  await user.keyboard('tro{Enter}bos{Enter}');
  await user.click(button('Send'));
  expect([pending(), submits]).toEqual([['tro', 'bos'], []]);
  for (let request; (request = server.underWay().at(-1));)
    await request.answer(TOWNS.filter(({ name }) => name.toLowerCase().startsWith(request.query)));
  expect(submits).toEqual([
    [
      ['town', '4'],
      ['town', '1'],
    ],
  ]);
});

describe('selectAll', () => {
  test('chooses, and then removes, the enabled rows that are listed', async () => {
    const { user, onValueChange } = await open({
      selectAll: true,
      defaultValue: [4],
      isDisabled: ({ id }) => id === 2,
    });
    await user.keyboard('spring');
    expect([rows()[0], highlighted()]).toEqual(['Select all', 'Springfield']);
    await user.click(option('Select all'));
    expect([sent(), option('Select all').getAttribute('aria-selected')]).toEqual([['4', '3'], 'true']);
    await user.click(option('Select all'));
    expect([sent(), onValueChange.mock.calls.length]).toEqual([['4'], 2]);
  });

  test('is not offered while a source has more', async () => {
    const server = createServer();
    const { user } = await open({ selectAll: true, suggestions: server.source });
    await server.last().answer({ items: TOWNS.slice(0, 2), next: 2 });
    expect(rows()).toEqual(['Albany', 'Boston']);
    await user.keyboard('{ArrowDown}');
    await server.last().answer({ items: TOWNS.slice(2) });
    expect(rows()[0]).toBe('Select all');
  });

  test('of many submits all, draws some and says how many', async () => {
    const { user } = await open({ selectAll: true, suggestions: numbered(120), getValue: undefined });
    await user.click(options()[0]);
    expect([sent().length, tags().length, part('more').textContent]).toEqual([120, 50, '+70']);
    expect(spoken()).toContain('120 chosen.');
  });
});

test('maxVisibleTags collapses the rest while the focus is elsewhere', async () => {
  const { user } = await open({ maxVisibleTags: 1, defaultValue: [0, 1, 4] });
  expect(tags()).toHaveLength(3);
  await user.tab();
  expect([tags(), part('more').textContent, sent()]).toEqual([['Albany'], '+2', ['0', '1', '4']]);
  expect(input()).toHaveAccessibleDescription('Chosen: Albany, Boston, Troy');
});

test('a server’s markup submits the default before hydration', () => {
  document.body.innerHTML = serverHtml(
    <form>
      <Town multiple defaultValue={[4, 99]} />
    </form>,
  );
  expect(sent()).toEqual(['4', '99']);
  document.body.innerHTML = '';
});

test.runIf(React.Activity)(
  'under an <Activity> that was never shown, the form has the latest value',
  async () => {
    const page = (value) => (
      <form>
        <React.Activity mode="hidden">
          <Town multiple value={value} />
        </React.Activity>
      </form>
    );
    const { rerender } = show(page([1]));
    await outside(() => rerender(page([1, 4])));
    expect(sent()).toEqual(['1', '4']);
  },
);

test.runIf(isReact19)('a form action gets the values, and then the default is back', async () => {
  const action = vi.fn((data) => data.getAll('town'));
  const { user } = show(
    <form action={action}>
      <Town multiple defaultValue={[1]} />
      <button>Save</button>
    </form>,
  );
  await user.type(input(), 'tro{Enter}');
  await user.click(button('Save'));
  expect([action.mock.results[0].value, tags(), sent()]).toEqual([['1', '4'], ['Boston'], ['1']]);
});

const loadValues = (ids) => TOWNS.filter(({ id }) => ids.map(Number).includes(id));
const fromSource = { multiple: true, suggestions: () => TOWNS, getValue: getId, loadValues };

test.each([
  ['register', (form) => <SuggestibleSelect {...fromSource} {...form.register('town')} />],
  [
    'Controller',
    ({ control }) => (
      <Controller
        name="town"
        control={control}
        render={({ field }) => <SuggestibleSelect {...fromSource} {...field} />}
      />
    ),
  ],
])('react-hook-form’s %s gives, gets, sets and resets ids that no list has yet', async (_, renderField) => {
  const seen = {};
  function Trip() {
    seen.form = useForm({ defaultValues: { town: [1] } });
    return <form>{renderField(seen.form)}</form>;
  }
  const { user } = show(<Trip />);
  expect(tags()).toEqual(['Boston']);
  await user.click(input());
  await user.click(option('Troy'));
  await user.tab();
  expect(seen.form.getValues()).toEqual({ town: ['1', '4'] });
  await outside(() => seen.form.setValue('town', ['0', '4']));
  expect(tags()).toEqual(['Albany', 'Troy']);
  await outside(() => seen.form.reset());
  expect([tags(), sent()]).toEqual([['Boston'], ['1']]);
});

test('Formik’s getFieldProps gets and sets the ids', async () => {
  const seen = {};
  function Trip() {
    seen.formik = useFormik({ initialValues: { town: ['1'] } });
    return <SuggestibleSelect {...fromSource} {...seen.formik.getFieldProps('town')} />;
  }
  const { user } = show(<Trip />);
  await user.click(input());
  await user.click(option('Troy'));
  expect(seen.formik.values).toEqual({ town: ['1', '4'] });
  await act(() => seen.formik.setFieldValue('town', []));
  expect(tags()).toEqual([]);
});

test('with clearOnEscape, Escape closes the list and then removes every value', async () => {
  const { user } = await open({ defaultValue: [1, 4], clearOnEscape: true });
  await user.keyboard('{Escape}');
  expect(sent()).toEqual(['1', '4']);
  await user.keyboard('{Escape}');
  expect(sent()).toEqual([]);
});
