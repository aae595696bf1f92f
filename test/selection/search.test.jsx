import { act, fireEvent, screen } from '@testing-library/react';
import { useFormik } from 'formik';
import { describe, expect, test, vi } from 'vitest';
import {
  chosenRows,
  ControlledTown,
  pick,
  setupTowns,
  shownAndSent,
  Town,
  TOWNS,
} from '../components/select/support.jsx';
import { button, highlighted, input, options, rows, show } from '../support/page.jsx';
import { createServer } from '../support/server.js';

const undoTo = (value) => fireEvent.input(input(), { inputType: 'historyUndo', target: { value } });

describe.each([
  ['uncontrolled', () => setupTowns({ defaultValue: 3 })],
  ['controlled', () => setupTowns({ initial: 3 }, ControlledTown)],
])('a search from the second of two namesakes, %s,', (_, start) => {
  test.each([
    'x{Backspace}{Escape}',
    '{Backspace}zz{Tab}',
    '{Backspace}Springfield',
    '{Backspace}springfield{Tab}',
    '{Backspace}springfield{Enter}',
    '{Backspace}tro{Escape}{Tab}',
    'Troy{Escape}{Tab}',
    'Troy{Alt>}{ArrowUp}{/Alt}{Escape}{Tab}',
  ])('is taken back by %s', async (keys) => {
    const { user } = start();
    await user.click(input());
    await user.keyboard(keys);
    expect(shownAndSent()).toEqual(['Springfield', '3']);
  });

  test.each([
    ['Backspace', (user) => user.keyboard('{Backspace}')],
    ['the clear button', (user) => user.click(button('Clear'))],
    ['another choice', (user) => user.click(options()[0])],
  ])('is taken back by undoing %s', async (_, change) => {
    const { user } = start();
    await user.click(input());
    await change(user);
    undoTo('Springfield');
    await user.tab();
    expect(shownAndSent()).toEqual(['Springfield', '3']);
  });

  test('is over once the emptied field has been left', async () => {
    const { user } = start();
    await user.click(input());
    await user.keyboard('{Backspace}{Tab}');
    await user.type(input(), 'zz{Escape}');
    expect(shownAndSent()).toEqual(['', '']);
  });
});

test.each([
  ['a click on a row', (user) => pick(user, 1)],
  ['Enter', (user) => user.type(input(), 'bos{Enter}')],
  ['Escape', (user) => pick(user, 1).then(() => user.keyboard('zz{Escape}'))],
  [
    'focus()',
    (user) =>
      pick(user, 1)
        .then(() => user.tab())
        .then(() => act(() => input().focus())),
  ],
])('typing after %s starts a new search', async (_, arrive) => {
  const { user } = setupTowns();
  await arrive(user);
  await user.keyboard('tr');
  expect([input().value, highlighted()]).toEqual(['tr', 'Troy']);
});

test('a name with a line break is shown with a space, and typed over as any other', async () => {
  const { user } = setupTowns({ suggestions: [{ id: 1, name: '12 High St\r\n  Oslo' }, TOWNS[4]] });
  await pick(user, 0);
  await user.tab();
  expect(shownAndSent()).toEqual(['12 High St Oslo', '1']);
  await user.click(input());
  await user.keyboard('t');
  expect(input()).toHaveValue('t');
});

test.each([{ inline: true }, { closeOnSelect: false }])(
  'with %j the tick follows the value',
  async (props) => {
    const { user } = show(<Town defaultValue={1} {...props} />);
    await user.click(input());
    await user.hover(options()[0]);
    await user.click(options()[0]);
    expect(chosenRows()).toEqual([0]);
  },
);

describe('an id with no record', () => {
  test.each([
    ['the clear button', (user) => user.click(button('Clear'))],
    ['Backspace', (user) => user.type(input(), '{Backspace}')],
  ])('shows that it is there, and %s removes it', async (_, clear) => {
    const { user, records } = setupTowns({ defaultValue: 99, placeholder: 'Any' });
    expect(input().placeholder).toBe('Unknown (99)');
    await clear(user);
    expect([shownAndSent(), records, input().placeholder]).toEqual([['', ''], [null], 'Any']);
  });

  test('outlasts a search that is deleted again', async () => {
    const { user } = setupTowns({ defaultValue: 99 });
    await user.type(input(), 'x{Backspace}{Tab}');
    expect(shownAndSent()).toEqual(['', '99']);
  });
});

describe('autofill', () => {
  const countries = [
    { id: 'NO', name: 'Norway' },
    { id: 'US', name: 'United States' },
  ];

  test('chooses by value, which typing does not', async () => {
    const { user } = setupTowns({ suggestions: countries });
    await user.type(input(), 'US{Tab}');
    expect(shownAndSent()).toEqual(['', '']);
    fireEvent.change(input(), { target: { value: 'us' } });
    expect(shownAndSent()).toEqual(['United States', 'US']);
  });

  test('chooses by value from a source’s answer', async () => {
    const server = createServer();
    setupTowns({ suggestions: server.source });
    fireEvent.change(input(), { target: { value: 'US' } });
    await server.last().answer(countries);
    expect(shownAndSent()).toEqual(['United States', 'US']);
  });
});

describe('to its form it is one control:', () => {
  test('Formik knows it by its id', async () => {
    const seen = {};
    function Trip() {
      seen.formik = useFormik({ initialValues: { town: '' } });
      return (
        <Town
          name={undefined}
          id="town"
          onChange={seen.formik.handleChange}
          onBlur={seen.formik.handleBlur}
        />
      );
    }
    const { user } = show(<Trip />);
    await user.type(input(), 'tro{Enter}{Tab}');
    expect(seen.formik).toMatchObject({ values: { town: '4' }, touched: { town: true } });
  });

  test('`invalid` comes once, from the element that has the name', async () => {
    const heard = [];
    const hear = ({ target }) => heard.push([target.name, target.validity.valueMissing]);
    const { user } = setupTowns({ required: true, onInvalid: hear });
    input().form.addEventListener('invalid', hear, true);
    await user.click(button('Send'));
    expect(heard).toEqual([
      ['town', true],
      ['town', true],
    ]);
  });

  test('the app’s own validation message outlasts a search', async () => {
    const { user, ref } = setupTowns({ defaultValue: 1 });
    ref.current.setCustomValidity('Taken');
    await user.type(input(), 'zz{Tab}');
    expect(ref.current.validationMessage).toBe('Taken');
    await user.type(input(), 'zz');
    ref.current.setCustomValidity('');
    expect(ref.current.validationMessage).toBe('Choose one of the suggestions.');
  });
});

test('a bare select survives an input that its wrapper replaces', async () => {
  const draw = (key) => (props) => <input key={key} {...props} />;
  const { user, update, unmount } = setupTowns({ bare: true, defaultValue: 1, renderInput: draw('a') });
  update({ renderInput: draw('b') });
  await pick(user, 4);
  expect([shownAndSent(), input().nextElementSibling]).toEqual([['Troy', '4'], button('Send')]);
  unmount();
});

test('a wrapper hears of a name that the app sets, and the form does not', () => {
  const [onWrapperChange, onChange] = [vi.fn(), vi.fn()];
  const renderInput = (props) => (
    <input {...props} onChange={(event) => (onWrapperChange(event.target.value), props.onChange(event))} />
  );
  const page = (value) => (
    <form onChange={onChange}>
      <Town bare value={value} renderInput={renderInput} />
    </form>
  );
  const { rerender } = show(page(null));
  rerender(page(4));
  rerender(page(null));
  expect([onWrapperChange.mock.calls, onChange.mock.calls]).toEqual([[['Troy'], ['']], []]);
});

test.each(['email', 'number', 'url'])('with type="%s" it opens, searches and submits', async (type) => {
  const { user, submits } = setupTowns({ type, defaultValue: 1 });
  await user.click(screen.getByRole('combobox'));
  expect(rows()).toHaveLength(5);
  await user.keyboard('tro{Enter}{Enter}');
  expect(submits).toEqual([[['town', '4']]]);
});
