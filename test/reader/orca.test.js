import { describe, test } from 'vitest';
import { hear, openScenario, press } from './support/reader.js';

const FIELD = ['City editable combo box.', 'opens listbox'];
const ENTERING = [...FIELD, 'Focus mode'];
/** Orca names the landmark and the field again when the focus comes back from a row. */
const RETURNING = ['main content', ...FIELD];

describe('Orca, in the input,', () => {
  test('says the label, the count, each row and the choice', async () => {
    await openScenario('Form');
    await press('Tab', ...ENTERING);
    await press('o', 'expanded', '8 suggestions');
    await press('s', '2 suggestions');
    await press('Down', 'Suggestions List with 2 items', 'Oslo.');
    await press('Down', 'Toulouse.');
    await press('Return', ...RETURNING, 'Toulouse.');
  });

  test('says that nothing matches', async () => {
    await openScenario('Form');
    await press('Tab', ...ENTERING);
    await press('0', 'No results');
  });

  test('names each section as the keys enter it', async () => {
    await openScenario('Sections');
    await press('Tab', ...ENTERING);
    await press('p', 'expanded', '3 suggestions');
    await press('Down', 'Suggestions list box', 'Fruit panel.', 'Pear.');
    await press('Down', 'Peach.');
    await press('Down', 'leaving panel.', 'Herbs panel.', 'Parsley.');
  });

  test('reads down the page past the field with no word of the empty status', async () => {
    await openScenario('Form');
    await press('Down', 'City.');
    await press('Down', 'editable combo box.', 'opens listbox');
    await press('Down', 'After push button.');
  });

  test('says the same of a bare one in a wrapping label, whose list is a region of its own', async () => {
    await openScenario('Form', { bare: true, isWrapped: true });
    await press('Tab', ...ENTERING);
    await press('v', 'expanded', '1 suggestion');
    await press(
      'Down',
      'leaving main content.',
      'region Suggestions',
      'Suggestions List with 1 item',
      'Vancouver.',
    );
    await press('Return', ...RETURNING, 'Vancouver.');
  });
});

describe('Orca, with a source,', () => {
  const answer = (page, rows) => () => page.evaluate((rows) => window.answer(rows), rows);

  async function ask() {
    const page = await openScenario('Asking');
    await press('Tab', ...ENTERING);
    await press('o', 'Loading…');
    return page;
  }

  test('says that it failed, and how to retry', async () => {
    const page = await ask();
    await hear(
      () => page.evaluate(() => window.fail()),
      'Could not load suggestions. Press the down arrow to retry.',
    );
    await press('Down', 'Loading…');
    await hear(answer(page, ['Oslo']), '1 suggestion', 'Suggestions List with 1 item', 'Oslo.');
  });

  test('says that a further page is loading, and the count once it has come', async () => {
    const page = await ask();
    await hear(
      answer(page, { items: ['Oslo', 'Ottawa'], next: 2 }),
      'City editable combo box expanded',
      '2 suggestions',
      'Loading more…',
    );
    await press('Down', 'Suggestions List with 2 items', 'Oslo.');
    await press('Down', 'Ottawa.');
    await hear(answer(page, { items: ['Osaka'] }), '3 suggestions');
    await press('Down', 'Osaka.');
  });
});

describe('Orca, in the select,', () => {
  test('says the chosen name, opens the list at its row, and says the next choice', async () => {
    await openScenario('Form', { field: 'select', defaultValue: 'Tokyo' });
    await press('Tab', ...ENTERING, 'Tokyo.', 'Tokyo', 'selected');
    await press('Down', '8 suggestions', 'Suggestions List with 8 items', 'Tokyo.');
    await press('Down', 'Toledo.');
    await press('Return', ...RETURNING, 'Toledo.');
  });
});

describe('Orca, in the tags,', () => {
  test('says each that is added or removed, once, and leaves the arrows and Delete to the field', async () => {
    const page = await openScenario('Form', { field: 'tags', defaultValue: ['Ottawa'] });
    await press('Tab', ...ENTERING, 'Chosen: Ottawa.');
    await press('v', 'expanded', '1 suggestion');
    await press('Down', 'Suggestions List with 1 item', 'Vancouver.');
    await press('Return', ...RETURNING, 'Added Vancouver. 2 chosen.', 'Chosen: Ottawa, Vancouver');
    await press('Left', 'Vancouver tool bar', 'Remove Vancouver push button.');
    await press('Left', 'Ottawa tool bar', 'Remove Ottawa push button.');
    await press('Delete', 'Removed Ottawa. 1 chosen.', 'Vancouver tool bar', 'Remove Vancouver push button.');
    await hear(() => page.waitForSelector('[aria-describedby]'));
    await press('Right', ...FIELD, 'Chosen: Vancouver.');
  });

  test('lists them once after the app has changed them', async () => {
    const page = await openScenario('ControlledTags');
    await hear(() => page.evaluate(() => window.setTags(['Oslo', 'Tokyo'])));
    await hear(() => page.waitForSelector('[aria-describedby]'));
    await press('Tab', ...ENTERING, 'Chosen: Oslo, Tokyo.');
    await press('BackSpace', 'Removed Tokyo. 1 chosen.', 'Chosen: Oslo');
  });

  test('does not come upon old news when it reads down the page', async () => {
    const page = await openScenario('Form', { field: 'tags', defaultValue: ['Ottawa'] });
    await press('Tab', ...ENTERING, 'Chosen: Ottawa.');
    await press('BackSpace', 'Removed Ottawa. 0 chosen.');
    await hear(() => page.waitForFunction(() => !document.body.textContent.includes('Removed')));
    await press('Tab', 'After push button.', 'Browse mode');
    await press('Up', ...FIELD);
  });
});

describe('Orca, on several values and on text that is not one yet,', () => {
  test('says that tags wait, why they were refused, and what can be done with one', async () => {
    const page = await openScenario('Asking', { field: 'tags', separators: ',' });
    const refusal = (text) => `“${text}” was not added. Could not be checked.`;
    await press('Tab', ...ENTERING);
    await hear(() => page.keyboard.sendCharacter('Manx,Welsh,'), 'Checking Manx, Welsh…');
    await press('Left', 'Checking Welsh… tool bar', 'Remove Welsh push button.');
    await press('Right', ...FIELD);
    await hear(() => page.evaluate(() => window.failAll()), `${refusal('Manx')} ${refusal('Welsh')}`);
    await press('Left', `${refusal('Welsh')} tool bar`, 'Remove Welsh push button.');
    await press('Left', 'Retry Welsh push button.');
    await press('Left', 'Edit Welsh push button.');
  });

  test('says which rows are not chosen, and how many are', async () => {
    await openScenario('Form', {
      field: 'select',
      multiple: true,
      suggestions: ['Tokyo', 'Toledo'],
      defaultValue: ['Tokyo'],
    });
    await press('Tab', ...ENTERING, 'Chosen: Tokyo.');
    await press('Down', '2 suggestions', 'Suggestions multi-select List with 2 items', 'Tokyo.');
    await press('Down', 'Toledo.', 'not selected.');
    // When the selection changes, Orca names the first row in it.
    await press('Return', 'Tokyo.', 'Added Toledo. 2 chosen.');
  });

  test('says that a record is being created, why it was not, and that it was', async () => {
    const page = await openScenario('Creating', { field: 'select' });
    const ROW = ['Suggestions List with 1 item', 'Create “q”'];
    await press('Tab', ...ENTERING);
    await press('q', '1 suggestion', ...ROW);
    await press('Return', ...RETURNING, 'q.', 'Creating q…');
    await hear(() => page.evaluate(() => window.failAll()), ...ROW, '“q” was not added. No answer');
    await press('Return', ...RETURNING, 'q.', 'Creating q…');
    await hear(() => page.evaluate(() => window.answer('q')), 'Created q.');
  });
});

describe('Orca, in the textarea,', () => {
  test('is silent in prose, and says the count, each row and the text after a choice', async () => {
    await openScenario('Form', { field: 'textarea' });
    await press('Tab', 'City entry.', 'Focus mode');
    await press('a');
    await press('space');
    await press('at', '8 suggestions', 'Suggestions List with 8 items', 'Toronto.');
    await press('Down', 'Torino.');
    await press('Return', 'main content', 'City entry a @Torino');
  });
});
