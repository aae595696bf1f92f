import { useFormik } from 'formik';
import { Controller, useForm } from 'react-hook-form';
import { SuggestibleSelect } from 'suggestible-input';
import { describe, expect, test, vi } from 'vitest';
import { button, input, outside, show } from '../../support/page.jsx';
import { getId, pick, shownAndSent, TOWNS } from './support.jsx';

const towns = { suggestions: TOWNS, getValue: getId };
const rules = { required: true };

describe.each([
  ['register', (form, props) => <SuggestibleSelect {...props} {...form.register('town', rules)} />],
  [
    'Controller',
    ({ control }, props) => (
      <Controller
        name="town"
        control={control}
        rules={rules}
        render={({ field }) => <SuggestibleSelect {...props} {...field} />}
      />
    ),
  ],
])('react-hook-form’s %s', (_, renderField) => {
  function showForm(town, first) {
    const save = vi.fn();
    const seen = {};
    function Trip(props) {
      const form = useForm({ defaultValues: { town } });
      Object.assign(seen, {
        form,
        isTouched: form.formState.touchedFields.town,
        isDirty: form.formState.isDirty,
      });
      return (
        <form onSubmit={form.handleSubmit((values) => save(values))}>
          {renderField(form, { ...towns, ...props })}
          <button>Save</button>
        </form>
      );
    }
    const view = show(<Trip {...first} />);
    return { ...view, save, seen, update: (props) => view.rerender(<Trip {...props} />) };
  }

  test('shows the default, and gets the id and never the text', async () => {
    const { user, save, seen } = showForm('1');
    expect([shownAndSent(), seen.isDirty]).toEqual([['Boston', '1'], false]);
    await pick(user, 3);
    await user.keyboard('zzz');
    await user.click(button('Save'));
    expect(save).toHaveBeenCalledExactlyOnceWith({ town: '3' });
    expect(seen).toMatchObject({ isTouched: true, isDirty: true });
  });

  test('sets and resets the value', async () => {
    const { user, seen } = showForm(1);
    await outside(() => seen.form.setValue('town', 0));
    expect(shownAndSent()).toEqual(['Albany', '0']);
    await pick(user, 4);
    await outside(() => seen.form.reset());
    expect(shownAndSent()).toEqual(['Boston', '1']);
    await outside(() => seen.form.reset({ town: 3 }));
    expect(shownAndSent()).toEqual(['Springfield', '3']);
    await outside(() => seen.form.reset({ town: null }));
    expect(shownAndSent()).toEqual(['', '']);
  });

  test('keeps a default whose list comes later, with autoFocus too', async () => {
    const { user, save, update } = showForm('4', { suggestions: [], autoFocus: true });
    update({});
    expect(input()).toHaveValue('Troy');
    await user.click(button('Save'));
    expect(save).toHaveBeenCalledExactlyOnceWith({ town: '4' });
  });

  test('focuses the input on an error', async () => {
    const { user, save } = showForm('');
    await user.click(button('Save'));
    expect(input()).toHaveFocus();
    expect(save).not.toHaveBeenCalled();
  });
});

test('Formik’s getFieldProps gets the id and the touch, and sets and resets the value', async () => {
  const seen = {};
  function Trip() {
    seen.formik = useFormik({ initialValues: { town: 1 } });
    return (
      <form>
        <SuggestibleSelect {...towns} {...seen.formik.getFieldProps('town')} />
      </form>
    );
  }
  const { user } = show(<Trip />);
  await pick(user, 3);
  await user.keyboard('zzz{Tab}');
  expect(seen.formik).toMatchObject({ values: { town: '3' }, touched: { town: true } });
  await outside(() => seen.formik.setFieldValue('town', 0));
  expect(shownAndSent()).toEqual(['Albany', '0']);
  await outside(() => seen.formik.resetForm());
  expect(shownAndSent()).toEqual(['Boston', '1']);
});
