import { act, render, screen, waitFor } from '@testing-library/react';
import { useActionState, useState } from 'react';
import { describe, expect, test } from 'vitest';
import { button, formEntries, input, isReact19, outside, rows, show } from '../../support/page.jsx';
import { serverHtml } from '../../support/serverHtml.js';
import { pick, setupTowns, shownAndSent, Town } from './support.jsx';

describe('the ref', () => {
  test('sets the value with no event, in time for the next line', () => {
    const { ref, changes, records } = setupTowns({ required: true });
    act(() => {
      ref.current.value = 3;
      expect([ref.current.value, ...shownAndSent()]).toEqual(['3', 'Springfield', '3']);
      expect(input().form.checkValidity()).toBe(true);
    });
    expect(shownAndSent()).toEqual(['Springfield', '3']);
    act(() => void (ref.current.value = null));
    expect([shownAndSent(), changes, records]).toEqual([['', ''], [], []]);
  });

  test('cannot overrule a parent that controls the value', () => {
    const { ref } = setupTowns({ value: 1 });
    act(() => void (ref.current.value = 3));
    expect(shownAndSent()).toEqual(['Boston', '1']);
  });

  test('is the form’s element of that name, and hands focus and validity to the input', () => {
    const { ref } = setupTowns({ required: true });
    expect(input().form.elements.town).toBe(ref.current);
    act(() => ref.current.focus());
    expect(input()).toHaveFocus();
    expect([ref.current.checkValidity(), ref.current.validity.valueMissing]).toEqual([false, true]);
    ref.current.setCustomValidity('Taken');
    expect(input().validationMessage).toBe('Taken');
  });
});

test('a form hears one change for a choice, and none for the search', async () => {
  const heard = [];
  const hear = ({ type, target }) => heard.push(`${type} ${target.name}=${target.value}`);
  const { user } = show(
    <form onInput={hear} onChange={hear}>
      <Town />
    </form>,
  );
  input().form.addEventListener('change', ({ target }) => heard.push(`native ${target.value}`));
  await user.type(input(), 'tro{Enter}{Tab}');
  expect(heard).toEqual(['input town=4', 'native 4', 'change town=4']);
});

test('onBlur gets the name, and the value that leaving has settled', async () => {
  const blurs = [];
  const { user } = setupTowns({
    onBlur: ({ type, target }) => blurs.push([type, target.name, target.value]),
  });
  await user.type(input(), 'troy');
  act(() => input().blur());
  expect(blurs).toEqual([['blur', 'town', '4']]);
});

test('required is met by a value, even an id of 0 or one whose name has not arrived', async () => {
  const { user, update, submits, ref } = setupTowns({ required: true });
  const invalid = [];
  input().form.addEventListener('invalid', ({ target }) => invalid.push(target), true);
  await user.click(button('Send'));
  expect(invalid).toEqual([ref.current]);
  for (const value of [0, 9]) {
    update({ value });
    expect(input()).toBeRequired();
    await user.click(button('Send'));
  }
  expect(submits).toEqual([[['town', '0']], [['town', '9']]]);
});

test.each([
  ['disabled', <Town disabled defaultValue={1} />, []],
  [
    'in a disabled fieldset',
    <fieldset disabled>
      <Town defaultValue={1} />
    </fieldset>,
    [],
  ],
  ['read-only', <Town readOnly defaultValue={1} />, [['town', '1']]],
])('%s, it cannot be opened or cleared', async (_, field, sent) => {
  const { user } = show(<form>{field}</form>);
  for (const target of [input(), ...document.querySelectorAll('button')]) await user.click(target);
  expect([input().value, rows(), formEntries()]).toEqual(['Boston', [], sent]);
});

test('with form, it is submitted, checked and reset by a form that it lies outside', async () => {
  const { user } = show(
    <>
      <Town form="trip" defaultValue={1} />
      <form id="trip" />
    </>,
  );
  await pick(user, 4);
  expect(shownAndSent()).toEqual(['Troy', '4']);
  expect(input().form).toBe(document.forms.trip);
  act(() => document.forms.trip.reset());
  expect(shownAndSent()).toEqual(['Boston', '1']);
});

describe('a reset', () => {
  test('restores the default at once and with no event, in the middle of a search too', async () => {
    const { user, changes, records } = setupTowns({ defaultValue: 1 });
    await pick(user, 4);
    await user.keyboard('zz');
    act(() => {
      input().form.reset();
      expect(shownAndSent()).toEqual(['Boston', '1']);
    });
    await user.tab();
    expect(shownAndSent()).toEqual(['Boston', '1']);
    expect([changes.length, records.length]).toEqual([1, 1]);
  });

  test.each([
    ['cancelled', 'preventDefault', ['Troy', '4']],
    ['stopped on its way', 'stopPropagation', ['Boston', '1']],
  ])('that is %s is followed to its end', async (_, method, expected) => {
    const { user } = setupTowns({ defaultValue: 1 });
    input().form.addEventListener('reset', (event) => event[method]());
    await pick(user, 4);
    await user.click(button('Reset'));
    await outside(() => new Promise((resolve) => setTimeout(resolve, 5)));
    expect(shownAndSent()).toEqual(expected);
  });

  test('leaves a controlled value to its parent', async () => {
    const { user, update } = setupTowns({ value: 1 });
    update({ value: 4 });
    await user.click(button('Reset'));
    expect(shownAndSent()).toEqual(['Troy', '4']);
  });
});

describe.runIf(isReact19)('a form action', () => {
  function Saving({ fieldFor }) {
    const [saved, save] = useActionState(async (_, data) => data.get('town'), '1');
    const [id, setId] = useState('1');
    return (
      <form action={save}>
        <Town {...fieldFor({ saved, id, onChange: (event) => setId(event.target.value) })} />
        <button>Save</button>
        <p>Saved {saved}</p>
      </form>
    );
  }

  test.each([
    ['goes back to a fixed default', () => ({ defaultValue: 1 }), ['Boston', '1']],
    ['keeps a default that the action returns', ({ saved }) => ({ defaultValue: saved }), ['Troy', '4']],
    ['keeps a controlled value', ({ id, onChange }) => ({ value: id, onChange }), ['Troy', '4']],
  ])('gets the value, and then the field %s', async (_, fieldFor, expected) => {
    const { user } = show(<Saving fieldFor={fieldFor} />);
    await pick(user, 4);
    await user.click(button('Save'));
    await screen.findByText('Saved 4');
    await waitFor(() => expect(shownAndSent()).toEqual(expected));
  });
});

describe('a server’s markup', () => {
  function serve(props) {
    const page = (
      <form>
        <Town {...props} />
      </form>
    );
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = serverHtml(page);
    return () => render(page, { container, hydrate: true });
  }

  test.each([{ defaultValue: 3 }, { value: 3 }])('with %j submits it before and after hydration', (props) => {
    const hydrate = serve(props);
    expect(shownAndSent()).toEqual(['Springfield', '3']);
    hydrate();
    expect(shownAndSent()).toEqual(['Springfield', '3']);
  });

  test('keeps what was typed before hydration, as a search', () => {
    const hydrate = serve({ defaultValue: 3 });
    input().focus();
    input().value = 'tro';
    hydrate();
    expect(shownAndSent()).toEqual(['tro', '3']);
    act(() => input().blur());
    expect(shownAndSent()).toEqual(['Springfield', '3']);
  });
});

test('the value and the ref outlast a switch to bare', async () => {
  const { user, update, ref } = setupTowns({ defaultValue: 1 });
  await pick(user, 4);
  update({ bare: true });
  expect(shownAndSent()).toEqual(['Troy', '4']);
  act(() => void (ref.current.value = 0));
  expect(shownAndSent()).toEqual(['Albany', '0']);
});
