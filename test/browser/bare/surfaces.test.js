import axe from 'axe-core';
import { expect, test } from 'vitest';
import { addStyles, click, press, search, type } from '../support/act.js';
import { openScenario } from '../support/browser.js';
import {
  isOpen,
  isReachable,
  LIST,
  painted,
  row,
  sideBetween,
  sideOf,
  takeLog,
  textOf,
} from '../support/look.js';

test.each(['Native', 'Radix', 'Popover'])(
  'in a %s dialog, a row takes a click, the count is spoken from inside, and Escape closes the list first',
  async (kind) => {
    const page = await openScenario('dialogs', kind, { bare: true });
    const DIALOG = 'dialog[open], [role=dialog]';
    await search(page, 's');
    expect(await sideOf(page)).toBe('below');
    expect(await page.$eval(`:is(${DIALOG}) .suggestible-input-status`, (status) => status.textContent)).toBe(
      '40 suggestions',
    );
    await click(page, row(6));
    expect(await takeLog(page)).toEqual(['choose Stop 15 by click']);
    await press(page, 'Backspace', 'Escape');
    expect(await isOpen(page)).toBe(false);
    expect(await isReachable(page, '#done')).toBe(true);
  },
);

test.each(['Shadow', 'Frame'])("in a %s, the list is in the input's own tree", async (kind) => {
  const page = await openScenario('roots', kind, { bare: true });
  await page.waitForFunction(() => !!window.inside('.suggestible-input-status'));
  await page.evaluate(() => window.inside('input').focus());
  await page.keyboard.type('s');
  await painted(page);
  const boxInside = (selector) =>
    page.evaluate((selector) => window.inside(selector).getBoundingClientRect().toJSON(), selector);
  expect(sideBetween(await boxInside('input'), await boxInside('.suggestible-input-suggestions'))).toBe(
    'below',
  );
  await press(page, 'ArrowDown', 'Enter');
  expect(await takeLog(page)).toEqual(['choose Stop 10 by enter']);
});

test('the list goes into a modal that got its role late', async () => {
  const page = await openScenario('bare', 'LateModal');
  await click(page, '#show');
  await search(page, 'to');
  expect(await page.$eval(LIST, (list) => !!list.closest('#modal'))).toBe(true);
});

test("a row can be clicked in a custom element's modal dialog", async () => {
  const page = await openScenario('bare', 'SlottedModal');
  await search(page, 'osl');
  await click(page, row(1));
  expect(await textOf(page)).toBe('Oslo');
});

test('the list works in a modal with no role, which has shut the rest of the body out', async () => {
  const page = await openScenario('bare', 'Card');
  await addStyles(page, 'body { pointer-events: none } main { pointer-events: auto }');
  await page.$$eval('body > :not(main)', (others) =>
    others.forEach((other) => Object.assign(other, { inert: true }).setAttribute('aria-hidden', 'true')),
  );
  await search(page, 'osl');
  expect(await page.$eval(LIST, (list) => !!list.closest('[aria-hidden]'))).toBe(false);
  await click(page, row(1));
  expect(await textOf(page)).toBe('Oslo');
});

test('axe finds nothing, with the list closed and open', async () => {
  const page = await openScenario('bare', 'Card', { header: 'Cities' });
  await page.evaluate(`${axe.source}; undefined`);
  const violations = () =>
    page.evaluate(async () => {
      for (const animation of document.getAnimations()) animation.finish();
      return (await window.axe.run()).violations.map(({ id }) => id);
    });
  expect(await violations()).toEqual([]);
  await type(page, 'to');
  await press(page, 'ArrowDown');
  expect(await violations()).toEqual([]);
});
