// Whatever is done to ours and to a real `<select>`, their forms submit and hear the same.
import { act, cleanup, within } from '@testing-library/react';
import fc from 'fast-check';
import { useImperativeHandle, useState } from 'react';
import { SuggestibleSelect } from 'suggestible-input';
import { expect, test } from 'vitest';
import { input, options, part, show } from '../../support/page.jsx';
import { check, stepsFrom } from '../../support/property.js';
import { getId, TOWNS } from './support.jsx';

const id = fc.constantFrom(...TOWNS.map(getId));
const value = fc.oneof(id, id.map(String), fc.constant(''));

/** Each parent, by what it makes of a change. An uncontrolled one holds no value. */
const PARENTS = {
  uncontrolled: null,
  accepting: (next) => next,
  refusing: (next, last) => (next === '3' ? last : next),
};

const Ours = (props) => (
  <SuggestibleSelect suggestions={TOWNS.map((town) => ({ ...town }))} getValue={getId} {...props} />
);

const Real = (props) => (
  <select {...props}>
    <option value="" />
    {TOWNS.map((town) => (
      <option key={town.id} value={town.id} />
    ))}
  </select>
);

function Form({ Field, decide, start, handle, heard }) {
  const [held, setHeld] = useState(start);
  useImperativeHandle(handle, () => setHeld);
  const onChange = ({ target }) => setHeld(decide(target.value, held));
  return (
    <form onChange={({ target }) => heard.push(`${target.name}=${target.value}`)}>
      <Field name="town" {...(decide ? { value: held, onChange } : { defaultValue: start })} />
    </form>
  );
}

async function compare(parent, start, steps) {
  const decide = PARENTS[parent];
  const sides = [Ours, Real].map((Field) => ({ Field, handle: { current: null }, heard: [] }));
  const { user } = show(sides.map((side, key) => <Form key={key} {...side} decide={decide} start={start} />));
  const forms = [...document.forms];
  const real = within(forms[1]).getByRole('combobox');
  // user-event fires a change for the option that is selected already, which no browser does.
  const chooseInReal = (next) => real.value !== String(next) && user.selectOptions(real, String(next));

  const STEPS = {
    async click(next) {
      await user.click(input());
      await user.click(options()[next]);
      await chooseInReal(next);
    },
    async type(next) {
      await user.tripleClick(input());
      await user.keyboard(`${TOWNS[next].name.slice(0, 3)}{Enter}`);
      await chooseInReal(next);
    },
    async clear() {
      await user.click(part('clear'));
      await chooseInReal('');
    },
    async stray() {
      await user.tripleClick(input());
      await user.keyboard('zz');
    },
    // React resets a controlled `<select>` to its first option behind the parent's back. Ours stays.
    reset: () => act(() => forms.slice(0, decide ? 1 : 2).forEach((form) => form.reset())),
    set: (next) =>
      act(() => {
        if (decide) sides.forEach(({ handle }) => handle.current(next));
        else forms.forEach((form) => (form.elements.town.value = next));
      }),
  };

  for (const [step, argument] of steps) {
    await STEPS[step](argument);
    await user.click(document.body);
    const [ours, theirs] = forms.map((form, at) => ({
      sent: [...new FormData(form)],
      heard: sides[at].heard,
    }));
    expect(ours).toEqual(theirs);
    expect(input()).toHaveValue(real.value && TOWNS[real.value].name);
  }
}

test.each(Object.keys(PARENTS))(
  'under the %s parent, it submits and fires what a <select> does',
  (parent) => {
    const steps = stepsFrom(
      {
        click: [4, id],
        type: [2, fc.constantFrom(0, 1, 4)],
        clear: [2],
        stray: [1],
        reset: [2],
        set: [3, value],
      },
      10,
    );
    return check(
      fc.asyncProperty(value, steps, (...run) => compare(parent, ...run).finally(cleanup)),
      25,
    );
  },
);

const ids = fc.uniqueArray(id.map(String), { maxLength: 3 });
// jsdom does not renew `selectedOptions` after a reset.
const selectedIn = (select) =>
  [...select.options].filter((option) => option.selected).map((option) => option.value);

function MultipleForm({ Field, isControlled, start, handle, heard }) {
  const [held, setHeld] = useState(start);
  useImperativeHandle(handle, () => setHeld);
  const control = isControlled
    ? { value: held, onChange: ({ target }) => setHeld(selectedIn(target)) }
    : { defaultValue: start };
  return (
    <form onChange={({ target }) => heard.push(`${target.name}=${selectedIn(target).sort()}`)}>
      <Field multiple required name="town" {...control} />
    </form>
  );
}

async function compareMultiple(isControlled, start, steps) {
  const sides = [Ours, Real].map((Field) => ({ Field, handle: { current: null }, heard: [] }));
  const { user } = show(
    sides.map((side, key) => <MultipleForm key={key} {...side} isControlled={isControlled} start={start} />),
  );
  const forms = [...document.forms];
  const real = forms[1].elements.town;
  const toggleInReal = (next) =>
    user[selectedIn(real).includes(String(next)) ? 'deselectOptions' : 'selectOptions'](real, String(next));

  const STEPS = {
    async click(next) {
      await user.click(input());
      await user.click(options()[next]);
      await toggleInReal(next);
    },
    async type(next) {
      await user.type(input(), `${TOWNS[next].name.slice(0, 3)}{Enter}`);
      await toggleInReal(next);
    },
    stray: () => user.type(input(), 'zz'),
    reset: () => act(() => forms.slice(0, isControlled ? 1 : 2).forEach((form) => form.reset())),
    set: (next) =>
      act(() => {
        if (isControlled) return sides.forEach(({ handle }) => handle.current(next));
        forms[0].elements.town.value = next;
        for (const option of real.options) option.selected = next.includes(option.value);
      }),
  };

  for (const [step, argument] of steps) {
    await STEPS[step](argument);
    await user.click(document.body);
    // Ours are in the order of choosing, and a real one's in that of its options.
    const [ours, theirs] = forms.map((form, at) => ({
      sent: new FormData(form).getAll('town').sort(),
      selected: selectedIn(form.elements.town).sort(),
      isMissing: form.elements.town.validity.valueMissing,
      heard: sides[at].heard,
    }));
    expect(ours).toEqual(theirs);
  }
}

test.each([false, true])(
  'with multiple, and controlled: %s, it submits and fires what a <select multiple> does',
  (isControlled) => {
    const steps = stepsFrom(
      { click: [5, id], type: [2, fc.constantFrom(0, 1, 4)], stray: [1], reset: [2], set: [2, ids] },
      10,
    );
    return check(
      fc.asyncProperty(ids, steps, (...run) => compareMultiple(isControlled, ...run).finally(cleanup)),
      20,
    );
  },
);
