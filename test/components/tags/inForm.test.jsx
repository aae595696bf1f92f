import { screen } from '@testing-library/react';
import { SuggestibleTags } from 'suggestible-input';
import { expect, test, vi } from 'vitest';
import { button, formEntries, FRUIT, input, outside, part, show } from '../../support/page.jsx';
import { setupTags, tags, typeTags } from '../../support/tags.jsx';

test('a form gets one entry for each tag, and none for the text', async () => {
  const { submits } = await typeTags('ch{ArrowDown}{Enter}zz{Enter}', { name: 'f', defaultValue: ['Fig'] });
  expect(submits).toEqual([
    [
      ['f', 'Fig'],
      ['f', 'Cherry'],
    ],
  ]);
});

test('required judges the tags and not the text', async () => {
  const { user, submits } = await typeTags('ch{Enter}', { required: true });
  expect([submits.length, input().validationMessage]).toEqual([0, 'Choose at least one.']);
  await user.keyboard('{ArrowDown}{Enter}{Enter}');
  expect(submits).toHaveLength(1);
  await user.click(button('Remove Cherry'));
  expect(input()).toBeInvalid();
  expect(input()).toBeRequired();
});

test('a reset restores the default, and tells the parent', async () => {
  const onValueChange = vi.fn();
  const { user } = await typeTags('{Backspace}ch{ArrowDown}{Enter}zz', {
    defaultValue: ['Fig'],
    onValueChange,
  });
  await user.click(button('Reset'));
  await expect.poll(tags).toEqual(['Fig']);
  expect(input()).toHaveValue('');
  expect(onValueChange).toHaveBeenLastCalledWith([{ name: 'Fig' }]);
});

test('a reset that is prevented restores nothing', async () => {
  const { user } = show(
    <form onReset={(event) => event.preventDefault()}>
      <SuggestibleTags defaultValue={['Fig']} />
    </form>,
  );
  await user.click(button('Remove Fig'));
  await outside(() => input().form.reset());
  expect(tags()).toEqual([]);
});

test('the form attribute joins a form elsewhere', () => {
  show(
    <>
      <form id="far" />
      <SuggestibleTags form="far" name="f" defaultValue={['Fig']} />
    </>,
  );
  expect(formEntries()).toEqual([['f', 'Fig']]);
});

test.each([
  ['disabled', []],
  ['readOnly', [['f', 'Fig']]],
])('%s tags cannot be removed, and submit %j', async (prop, entries) => {
  const { user } = setupTags({ [prop]: true, name: 'f', defaultValue: ['Fig'] });
  await user.type(input(), '{Backspace}{ArrowLeft}{Delete}');
  expect([tags(), formEntries(), part('tag-remove')]).toEqual([['Fig'], entries, null]);
});

test('a disabled fieldset keeps its tags', async () => {
  const { user } = show(
    <fieldset disabled>
      <SuggestibleTags defaultValue={['Fig']} />
    </fieldset>,
  );
  await user.click(part('tag-remove'));
  expect(tags()).toEqual(['Fig']);
});

test('a wrapping label names and focuses the input, and removes no tag', async () => {
  const { user } = show(
    <label>
      <span>Food</span>
      <SuggestibleTags suggestions={FRUIT} name="f" defaultValue={['Fig']} />
    </label>,
  );
  await user.click(screen.getByText('Food'));
  expect(input()).toHaveFocus();
  expect(input()).toHaveAccessibleName('Food');
  expect(tags()).toEqual(['Fig']);
});
