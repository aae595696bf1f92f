import { describe, expect, test } from 'vitest';
import { highlighted, input, options } from '../../support/page.jsx';
import { chosenRows, setupTowns } from './support.jsx';

const towns = (count, fields) =>
  Array.from({ length: count }, (_, at) => ({ id: at + 1, name: `Town ${at + 1}`, ...fields }));

const NEW_TOWN = { id: 999, name: 'New town' };

/** Opens on the fifth town, and moves the highlight to the sixth. */
async function openAndMove(props) {
  const view = setupTowns(props);
  await view.user.click(input());
  await view.user.keyboard('{ArrowDown}');
  expect(highlighted()).toBe('Town 6');
  return view;
}

describe.each([20, 150])('among %i towns', (count) => {
  test('all are listed, on the chosen one', async () => {
    const { user } = setupTowns({ suggestions: towns(count), defaultValue: 5 });
    await user.click(input());
    expect([options().length, chosenRows(), highlighted()]).toEqual([count, [4], 'Town 5']);
  });

  test('maxSuggestions still cuts the list short', async () => {
    const { user } = setupTowns({ suggestions: towns(count), maxSuggestions: 12 });
    await user.click(input());
    expect(options()).toHaveLength(12);
  });

  test.each([
    ['its id', { defaultValue: 5 }],
    ['its name', { defaultValue: 'Town 5', getValue: undefined }],
  ])('the highlight follows a record by %s when it is edited and moved', async (_, props) => {
    const { update } = await openAndMove({ suggestions: towns(count), ...props });
    update({ suggestions: [NEW_TOWN, ...towns(count, { isEdited: true })] });
    expect(highlighted()).toBe('Town 6');
  });

  test('the highlight does not pass to another record that takes the same name and place', async () => {
    const { update } = await openAndMove({ suggestions: towns(count), defaultValue: 5 });
    update({ suggestions: towns(count).with(5, { id: 999, name: 'Town 6' }) });
    expect(highlighted()).toBe('Town 5');
  });
});
