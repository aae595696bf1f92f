// What a user sees of the one input on the page, and a quick way to put it there.
import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState, version } from 'react';
import { SuggestibleInput } from 'suggestible-input';

export const isReact19 = parseInt(version) >= 19;

/** jsdom has none of our styles, so looking for `pointer-events` before each click would only take time. */
const USER = { delay: null, pointerEventsCheck: 0 };

export const FRUIT = Object.freeze(['Apple', 'Apricot', 'Banana', 'Blueberry', 'Cherry']);

export const CITIES = Object.freeze([
  { name: 'Toronto', province: 'ON', class: 'big lake' },
  { name: 'Tofino', province: 'BC' },
  { name: 'Tobermory', province: 'ON' },
  { name: 'Vancouver', province: 'BC' },
]);

/** `Item 1`, `Item 2`, and so on. */
export const numbered = (count) => Array.from({ length: count }, (_, at) => `Item ${at + 1}`);

const all = (selector) => [...document.querySelectorAll(selector)];

export const input = () => document.querySelector('[role=combobox]');
export const part = (name) => document.querySelector(`.suggestible-input-${name}`);
export const root = () => document.querySelector('.suggestible-input');
export const options = () => all('[role=option]');
export const rows = () => options().map((row) => row.textContent);
export const option = (name) => options().find((row) => row.textContent === name);
export const marks = () => all('mark').map((mark) => mark.textContent);
export const button = (name) => screen.getByRole('button', { name });
export const formEntries = () => [...new FormData(document.querySelector('form'))];

/** The row that the input points a screen reader at, or null. */
export function highlighted() {
  const id = input().getAttribute('aria-activedescendant');
  return id && document.getElementById(id).textContent;
}

/** Each group as its title and then its rows. */
export const sections = () =>
  all('[role=group]').map((group) => [
    document.getElementById(group.getAttribute('aria-labelledby')).textContent,
    ...[...group.querySelectorAll('[role=option]')].map((row) => row.textContent),
  ]);

/** What the live regions say now. */
export const spoken = () =>
  all('[role=status]')
    .map((region) => region.textContent)
    .filter(Boolean)
    .join(' ');

/** Renders an element, with a user to work it. */
export const show = (element) => ({ user: userEvent.setup(USER), ...render(element) });

/** Renders a component in a form with a button after it. `update` changes some of its props. */
export function setup(props, Component = SuggestibleInput) {
  const submits = [];
  function submit(event) {
    event.preventDefault();
    submits.push(formEntries());
  }
  const page = (changed) => (
    <form onSubmit={submit}>
      <Component aria-label="Food" suggestions={FRUIT} {...props} {...changed} />
      <button>Send</button>
      <button type="reset">Reset</button>
    </form>
  );
  const view = show(page());
  return { ...view, submits, update: (changed) => view.rerender(page(changed)) };
}

/** `setup`, and then the user clicks the input and presses these keys. */
export async function typeInto(keys, props, Component) {
  const view = setup(props, Component);
  await view.user.click(input());
  if (keys) await view.user.keyboard(keys);
  return view;
}

/** An input whose parent holds the text. `rewrite` gets the new text and the old, and says what to keep. */
export function Controlled({ initial = '', rewrite = (text) => text, onChange, ...props }) {
  const [value, setValue] = useState(initial);
  function change(event) {
    onChange?.(event);
    setValue(rewrite(event.target.value, value));
  }
  return <SuggestibleInput {...props} value={value} onChange={change} />;
}

/** An `onChange` that keeps the text of each event in `texts`. */
export function recordChanges() {
  const texts = [];
  return { texts, onChange: (event) => void texts.push(event.target.value) };
}

/** Runs something that React does not know of, and lets the page catch up. */
export const outside = (action) => act(async () => void (await action()));
