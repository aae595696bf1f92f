import axe from 'axe-core';
import { expect, test } from 'vitest';
import { addStyles, click, paste, press, search, type } from './support/act.js';
import { isWebKit, openScenario, rowsOf } from './support/browser.js';
import { boxOf, hasFocus, INPUT, isOpen, row, sideOf, takeLog, textOf } from './support/look.js';

const BOX = '.suggestible-input-tags';
const THREE = ['Oslo', 'Tokyo', 'Ottawa'];

const openTags = (props) => openScenario('tags', 'Tags', props);
const removeButton = (name) => `[aria-label="Remove ${name}"]`;
const tagsOf = (page) => page.$$eval('.suggestible-input-tag', (tags) => tags.map((tag) => tag.textContent));

test('rows chosen by click and by key become tags, leave the list and are submitted one by one', async () => {
  const page = await openTags();
  await search(page, 'to');
  await click(page, row(1));
  await search(page, 'to');
  expect(await rowsOf(page)).not.toContain('Tokyo');
  await press(page, 'ArrowDown', 'Enter', 'Enter');
  expect(await takeLog(page)).toEqual(['tags Tokyo', 'tags Tokyo,Torino', 'submit city=Tokyo&city=Torino']);
  expect(await textOf(page)).toBe('');
});

test('a list that stays open follows the box as tags wrap on to more lines', async () => {
  const page = await openTags({ closeOnSelect: false });
  await search(page, 'to');
  const { height } = await boxOf(page, BOX);
  for (let count = 0; count < 4; count++) {
    await click(page, row(1));
    expect(await sideOf(page, BOX)).toBe('below');
  }
  expect(await tagsOf(page)).toHaveLength(4);
  expect((await boxOf(page, BOX)).height).toBeGreaterThan(height);
});

// WebKit's driver sends no second keydown for a key that is held.
test.skipIf(isWebKit)(
  'Backspace deletes the text first and, unless it is held down, the last tag next',
  async () => {
    const page = await openTags({ defaultValue: THREE });
    await type(page, 'x');
    for (let repeat = 0; repeat < 3; repeat++) await page.keyboard.down('Backspace');
    await page.keyboard.up('Backspace');
    expect(await textOf(page)).toBe('');
    expect(await tagsOf(page)).toEqual(THREE);
    await press(page, 'Backspace');
    expect(await tagsOf(page)).toEqual(['Oslo', 'Tokyo']);
  },
);

test.each([
  ['ltr', 'ArrowLeft', 'ArrowRight'],
  ['rtl', 'ArrowRight', 'ArrowLeft'],
])('in %s text, %s reaches the tags and %s comes back', async (dir, back, forward) => {
  const page = await openTags({ defaultValue: THREE, dir });
  await type(page, '');
  await press(page, forward, back, back);
  expect(await hasFocus(page, removeButton('Tokyo'))).toBe(true);
  await press(page, 'Delete');
  expect(await tagsOf(page)).toEqual(['Oslo', 'Ottawa']);
  expect(await hasFocus(page, removeButton('Ottawa'))).toBe(true);
  await press(page, forward);
  expect(await hasFocus(page)).toBe(true);

  await press(page, back, 'v');
  expect(await textOf(page)).toBe('v');
  expect(await rowsOf(page)).toEqual(['Vancouver']);
});

test('the whole field is one tab stop, left in one press from a tag too', async () => {
  const page = await openTags({ defaultValue: THREE });
  await type(page, '', '#restore');
  await press(page, 'Tab');
  expect(await hasFocus(page)).toBe(true);
  await press(page, 'ArrowLeft', 'Shift+Tab');
  expect(await hasFocus(page, '#restore')).toBe(true);
});

test('a pasted list becomes tags, and what cannot be added stays as refused ones', async () => {
  const page = await openTags({ max: 3 });
  await paste(page, 'oslo\tAtlantis\nTokyo\nOslo\tOttawa\r\nToledo');
  expect(await takeLog(page)).toEqual(['tags Oslo,Tokyo,Ottawa']);
  expect((await tagsOf(page)).slice(3)).toEqual(['Atlantis', 'Toledo']);
});

test('at max, the list says so and no row can be chosen', async () => {
  const page = await openTags({ defaultValue: THREE, max: 3 });
  await search(page, 'vanc');
  expect(await page.$eval('.suggestible-input-header', (header) => header.textContent)).toContain(
    'at most 3',
  );
  await click(page, row(1));
  expect(await tagsOf(page)).toEqual(THREE);
});

test('required judges the tags and not the text', async () => {
  const page = await openTags({ required: true });
  await search(page, 'osl');
  await click(page, '#send');
  expect(await takeLog(page)).toEqual([]);
  expect(await hasFocus(page)).toBe(true);
  await press(page, 'ArrowDown', 'Enter', 'Enter');
  expect(await takeLog(page)).toEqual(['tags Oslo', 'submit city=Oslo']);
});

test.each([
  ['a clicked reset button', {}, '#restore'],
  ['a form action', { hasAction: true }, '#send'],
])('%s restores the default tags and empties the text', async (_, props, button) => {
  const page = await openTags({ defaultValue: THREE, ...props });
  await click(page, removeButton('Tokyo'));
  await type(page, 'to');
  await click(page, button);
  await expect.poll(() => tagsOf(page)).toEqual(THREE);
  expect(await textOf(page)).toBe('');
  expect(await page.$eval('form', (form) => new FormData(form).getAll('city'))).toEqual(THREE);
});

test('a wrapping label names and focuses the input, and a click on it removes no tag', async () => {
  const page = await openTags({ defaultValue: THREE });
  await click(page, '#caption');
  expect(await hasFocus(page)).toBe(true);
  expect(await page.$$('::-p-aria([name="Cities"][role="combobox"])')).toHaveLength(1);
  await click(page, removeButton('Oslo'));
  expect(await takeLog(page)).toEqual(['tags Tokyo,Ottawa']);
  expect(await hasFocus(page)).toBe(true);
  expect(await isOpen(page)).toBe(false);
});

test('a long tag is cut short inside the box, and keeps a 24 px button', async () => {
  const name = 'Llanfairpwllgwyngyllgogerychwyrndrobwllllantysiliogogogoch';
  const page = await openTags({ defaultValue: [name] });
  const [box, button] = [await boxOf(page, BOX), await boxOf(page, removeButton(name))];
  expect(box.width).toBe(300);
  expect(button.right).toBeLessThan(box.right);
  expect(Math.min(button.width, button.height)).toBeGreaterThanOrEqual(24);
  expect((await boxOf(page, INPUT)).width).toBeGreaterThan(60);
});

test.each(['light', 'dark'])(
  'axe finds nothing in the %s scheme: at rest, listing, or at max',
  async (scheme) => {
    const page = await openTags({ defaultValue: THREE, max: 4, allowNew: true, required: true });
    await addStyles(
      page,
      `html { color-scheme: ${scheme}; background: Canvas } * { animation: none !important }`,
    );
    await page.evaluate(axe.source);
    const violations = () =>
      page.evaluate(async () =>
        (await window.axe.run('label')).violations.map(
          ({ id, nodes }) => `${id}: ${nodes[0].failureSummary}`,
        ),
      );

    expect(await violations()).toEqual([]);
    await search(page, 'to');
    await press(page, 'ArrowDown');
    expect(await violations()).toEqual([]);
    await press(page, 'Enter', 't');
    expect(await violations()).toEqual([]);
  },
);

test('a double click on a cross removes one tag', async () => {
  const page = await openTags({ defaultValue: ['Aa0', 'Aa1', 'Aa2'] });
  await click(page, removeButton('Aa0'), { count: 2 });
  expect(await tagsOf(page)).toEqual(['Aa1', 'Aa2']);
});
