import TextField from '@mui/material/TextField';
import { useFormik } from 'formik';
import { useState } from 'react';
import { useForm } from 'react-hook-form';
import { SuggestibleTextarea } from 'suggestible-input';
import { expect, test, vi } from 'vitest';
import { pass, stopClock } from '../../support/clock.js';
import { button, isReact19, outside, rows } from '../../support/page.jsx';
import { box, write, written } from './support.jsx';

function Controlled({ defaultValue = '', take, ...props }) {
  const [value, setValue] = useState(defaultValue);
  return (
    <SuggestibleTextarea {...props} value={value} onChange={({ target }) => take(target.value, setValue)} />
  );
}

const ALT_DOWN = '{Alt>}{ArrowDown}{/Alt}';
const late = (text, set) => setTimeout(set, 20, text);

test('a parent that rewrites a choice leaves the caret after it', async () => {
  const take = (text, set) => set(text.toUpperCase());
  await write(`${ALT_DOWN}{Enter}`, { text: 'SO @G| SAID', take }, Controlled);
  expect(written()).toBe('SO @GRACE |SAID');
});

test('so does one that renders it late', async () => {
  stopClock();
  await write(`${ALT_DOWN}{Enter}`, { text: 'so @g| said', take: late }, Controlled);
  await pass(20);
  expect([written(), rows()]).toEqual(['so @grace |said', []]);
});

test('the list opens when a late parent shows the trigger', async () => {
  stopClock();
  await write('@', { take: late }, Controlled);
  await pass(20);
  expect(rows()).toHaveLength(3);
});

function WithHookForm({ onSend, ...props }) {
  const { register, handleSubmit } = useForm();
  return (
    <form onSubmit={handleSubmit((values) => onSend(values))}>
      <SuggestibleTextarea {...props} {...register('comment')} />
      <button>Send</button>
    </form>
  );
}

function WithFormik({ onSend, ...props }) {
  const formik = useFormik({ initialValues: { comment: '' }, onSubmit: (values) => onSend(values) });
  return (
    <form onSubmit={formik.handleSubmit}>
      <SuggestibleTextarea {...props} {...formik.getFieldProps('comment')} />
      <button type="submit">Send</button>
    </form>
  );
}

const WithAction = ({ onSend, ...props }) => (
  <form action={(data) => onSend(Object.fromEntries(data))}>
    <SuggestibleTextarea {...props} name="comment" />
    <button>Send</button>
  </form>
);

test.each([
  ['register()', WithHookForm],
  ['Formik', WithFormik],
  ...(isReact19 ? [['a form action', WithAction]] : []),
])('%s gets the text with its mention', async (_, Form) => {
  const onSend = vi.fn();
  const { user } = await write('hi @g{Enter}', { onSend }, Form);
  await user.click(button('Send'));
  expect(onSend.mock.calls).toEqual([[{ comment: 'hi @grace ' }]]);
});

test('a reset closes the list', async () => {
  const InForm = (props) => (
    <form>
      <SuggestibleTextarea {...props} />
    </form>
  );
  await write('r', { text: '@g|' }, InForm);
  await outside(() => box().form.reset());
  expect([box().value, rows()]).toEqual(['@g', []]);
});

test.each(['readOnly', 'disabled'])('there is no list when it is %s', async (lock) => {
  await write(ALT_DOWN, { text: '@g|', [lock]: true });
  expect(rows()).toEqual([]);
});

test('MUI’s multiline TextField takes the props', async () => {
  const renderInput = ({ ref, id, value, ...htmlInput }) => (
    <TextField multiline label="Comment" id={id} value={value} inputRef={ref} slotProps={{ htmlInput }} />
  );
  await write('hi @g{Enter}', { bare: true, renderInput });
  expect(written()).toBe('hi @grace |');
});
