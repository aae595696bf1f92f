import { useState } from 'react';
import { SuggestibleSelect } from 'suggestible-input';
import { formEntries, input, options, setup } from '../../support/page.jsx';

export const TOWNS = Object.freeze([
  { id: 0, name: 'Albany', state: 'NY' },
  { id: 1, name: 'Boston', state: 'MA' },
  { id: 2, name: 'Springfield', state: 'IL' },
  { id: 3, name: 'Springfield', state: 'MA' },
  { id: 4, name: 'Troy', state: 'NY' },
]);

export const getId = ({ id }) => id;

export const Town = (props) => (
  <SuggestibleSelect aria-label="Town" name="town" suggestions={TOWNS} getValue={getId} {...props} />
);

/** A select whose parent holds the id. `decide` gets the new one and the setter. */
export function ControlledTown({ initial = '', decide = (id, setId) => setId(id), onChange, ...props }) {
  const [id, setId] = useState(initial);
  function change(event) {
    onChange?.(event);
    decide(event.target.value, setId);
  }
  return <Town {...props} value={id} onChange={change} />;
}

/** Renders towns in a form. `changes` gets each change event's value, and `records` each new record. */
export function setupTowns(props, Component = Town) {
  const changes = [];
  const records = [];
  const ref = { current: null };
  const onChange = (event) => changes.push(event.target.value);
  const onValueChange = (record) => records.push(record);
  const all = { 'aria-label': 'Town', suggestions: TOWNS, onChange, onValueChange, ...props };
  // React 18 hands no `ref` to a function component.
  const view =
    Component === Town
      ? setup({ name: 'town', getValue: getId, ref, ...all }, SuggestibleSelect)
      : setup(all, Component);
  return { ...view, changes, records, ref };
}

/** Opens the list and clicks a row, counted from 0. */
export async function pick(user, index) {
  await user.click(input());
  await user.click(options()[index]);
}

/** The text on show, and the value that the form would submit. */
export const shownAndSent = () => [input().value, Object.fromEntries(formEntries()).town];

export const chosenRows = () =>
  options().flatMap((row, index) => (row.matches('[data-chosen]') ? index : []));
