import { expect, test } from 'vitest';
import { click, press, search } from './support/act.js';
import { violationsOn } from './support/axe.js';
import { openScenario, rowsOf } from './support/browser.js';
import {
  boxOf,
  hasFocus,
  highlightOf,
  INPUT,
  isOpen,
  isReachable,
  LIST,
  POPUP,
  row,
  scrollOf,
  takeLog,
} from './support/look.js';

const sentBy = (page, name) => page.$eval('form', (form, name) => new FormData(form).getAll(name), name);

test('among 50,000 rows, the list stays where it was as rows are ticked, and a reset restores the default', async () => {
  const page = await openScenario('select', 'Long', { multiple: true, defaultValue: [30_000] });
  await click(page, INPUT);
  await page.$eval(LIST, (list) => (list.scrollTop = (list.scrollHeight * 29_996) / 50_000));
  await page.waitForSelector(row(30_001));
  await page.$eval(row(30_001), (row) => row.scrollIntoView({ block: 'center' }));
  await expect.poll(() => isReachable(page, row(30_001))).toBe(true);
  const scroll = await scrollOf(page, LIST);
  await click(page, row(30_001));
  await press(page, 'ArrowUp', 'Enter');
  expect([await sentBy(page, 'town'), await scrollOf(page, LIST)]).toEqual([['30001'], scroll]);

  await page.keyboard.type('Item 777');
  await expect.poll(() => highlightOf(page)).toBe('Item 777');
  await press(page, 'Enter');
  await expect.poll(() => isReachable(page, row(1))).toBe(true);
  expect(await violationsOn(page)).toEqual([]);

  await click(page, '#send');
  expect((await takeLog(page)).at(-1)).toBe('submit town=30001&town=777');
  await click(page, '#restore');
  expect(await sentBy(page, 'town')).toEqual(['30000']);
});

test('“Select all” on 5,000 rows submits them all, and draws few tags and rows', async () => {
  const page = await openScenario('values', 'Labels', { required: true });
  await click(page, INPUT);
  await click(page, row(1));
  expect(await sentBy(page, 'label')).toHaveLength(5000);
  expect((await page.$$('.suggestible-input-tag')).length + (await rowsOf(page)).length).toBeLessThan(90);
  await press(page, 'Enter');
  expect([await sentBy(page, 'label'), await page.$eval('form', (form) => form.checkValidity())]).toEqual([
    [],
    false,
  ]);
});

test.each(['ltr', 'rtl'])(
  'in %s text, start and end lie beside the text and clear of the buttons',
  async (dir) => {
    const page = await openScenario('values', 'Ends', { dir });
    const parts = ['#start', INPUT, '#end', '.suggestible-input-clear', '.suggestible-input-toggle'];
    const boxes = [];
    for (const part of dir === 'ltr' ? parts : parts.reverse()) boxes.push(await boxOf(page, part));
    const field = await boxOf(page, '.suggestible-input-box');
    const edges = [field.left, ...boxes.flatMap(({ left, right }) => [left, right]), field.right].map(
      Math.round,
    );
    expect(edges).toEqual(edges.toSorted((a, b) => a - b));
    for (const { y, height } of boxes)
      expect(Math.abs(y + height / 2 - field.y - field.height / 2)).toBeLessThan(2.5);

    await click(page, '#start');
    expect([await hasFocus(page), await isOpen(page)]).toEqual([true, true]);
  },
);

test('a bare list lines up with its anchor', async () => {
  const page = await openScenario('values', 'Anchored');
  await search(page, 'lon');
  const [box, popup] = [await boxOf(page, '#box'), await boxOf(page, POPUP)];
  expect([popup.left, popup.width].map(Math.round)).toEqual([box.left, box.width].map(Math.round));
});
