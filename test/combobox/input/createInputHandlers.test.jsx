import TextField from '@mui/material/TextField';
import { fireEvent } from '@testing-library/react';
import { createRef } from 'react';
import { expect, test } from 'vitest';
import { input, outside, rows, setup, typeInto } from '../../support/page.jsx';
import { takeWarnings } from '../../support/setup.js';

const replace = (value) =>
  fireEvent.input(input(), { target: { value }, inputType: 'insertReplacementText' });

test('a spelling correction opens the list', async () => {
  await typeInto('chery{Escape}');
  replace('cherry');
  expect(rows()).toEqual(['Cherry']);
});

test('Firefox’s autofill of an empty field does not', async () => {
  await typeInto('');
  replace('Cherry');
  expect(rows()).toEqual([]);
});

test('a letter typed over itself opens it', async () => {
  await typeInto('c{Escape}{Control>}a{/Control}c');
  expect(rows()).toContain('Cherry');
});

test('and so does one typed again after a reset', async () => {
  await typeInto('c{Escape}');
  await outside(() => input().form.reset());
  await outside(
    () => (
      Reflect.set(HTMLInputElement.prototype, 'value', 'c', input()),
      input().dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText' }))
    ),
  );
  expect(rows()).toContain('Cherry');
});

test('a ref that lands on a wrapper finds the input inside, and warns how to mend that', async () => {
  const ref = createRef();
  const { user } = setup({ ref, renderInput: (props) => <TextField {...props} /> });
  const field = document.querySelector('input');
  await user.type(field, 'ch{ArrowDown}{Enter}');
  expect([field.value, ref.current]).toEqual(['Cherry', field]);
  expect(takeWarnings()).toEqual([expect.stringContaining('htmlInput')]);
});

test('one that leads to no input warns, and nothing breaks', () => {
  setup({ renderInput: ({ ref }) => <div ref={ref} /> });
  expect(takeWarnings()).toEqual([expect.stringContaining('`ref`')]);
});
