import axe from 'axe-core';
import { expect, test } from 'vitest';
import { addStyles, click, press } from './support/act.js';
import { openScenario, rowsOf } from './support/browser.js';
import { CLEAR, hasFocus, INPUT, isOpen, row, takeLog, textOf } from './support/look.js';

const openTowns = (props) => openScenario('select', 'Towns', props);

test.each([{}, { bare: true }])(
  'with %j, the second of two namesakes is chosen and submitted',
  async (props) => {
    const page = await openTowns({ defaultValue: 1, ...props });
    await click(page, INPUT);
    expect(await rowsOf(page)).toHaveLength(5);
    await click(page, row(4));
    expect([await textOf(page), await isOpen(page)]).toEqual(['Springfield', false]);
    await press(page, 'Enter');
    expect(await takeLog(page)).toEqual(['change town=3', 'submit town=3']);
  },
);

test.each([INPUT, '#caption', '.suggestible-input-toggle'])(
  'after a click on %s, typing replaces the name',
  async (target) => {
    const page = await openTowns({ defaultValue: 1 });
    await click(page, target);
    await page.keyboard.type('tro');
    expect(await textOf(page)).toBe('tro');
    await press(page, 'Enter');
    expect(await takeLog(page)).toEqual(['change town=4']);
  },
);

test('a click on Send submits a whole name that was typed, and the old value after stray text', async () => {
  const page = await openTowns({ defaultValue: 1 });
  await page.$eval('form', (form) => form.addEventListener('change', () => window.log.push('native change')));
  for (const text of ['zzz', 'troy']) {
    await click(page, INPUT);
    await page.keyboard.type(text);
    await click(page, '#send');
  }
  expect(await takeLog(page)).toEqual(['submit town=1', 'native change', 'change town=4', 'submit town=4']);
});

test('required stops the form at the visible field, in the browser’s own words', async () => {
  const page = await openTowns({ required: true, defaultValue: 0 });
  await click(page, CLEAR);
  await click(page, '#send');
  expect(await takeLog(page)).toEqual(['change town=']);
  expect(await hasFocus(page)).toBe(true);
  expect(await page.$eval(INPUT, ({ validity }) => validity.valueMissing)).toBe(true);
});

test.each([
  ['the reset button', {}, '#restore', []],
  ['a form action', { hasAction: true }, '#send', ['submit town=4']],
])('%s restores the default, and the same choice can be made again', async (_, props, button, sent) => {
  const page = await openTowns({ defaultValue: 1, ...props });
  for (let round = 0; round < 2; round++) {
    await click(page, INPUT);
    await click(page, row(5));
    await click(page, button);
    await expect.poll(() => textOf(page)).toBe('Boston');
    expect(await textOf(page, 'select')).toBe('1');
    expect(await takeLog(page)).toEqual(['change town=4', ...sent]);
  }
});

test('react-hook-form gets a name typed and left, resets it, and focuses the field on an error', async () => {
  const page = await openScenario('select', 'Registered');
  await click(page, INPUT);
  await page.keyboard.type('troy');
  await click(page, '#send');
  await expect.poll(() => page.evaluate(() => window.log)).toEqual(['save 4']);
  await click(page, '#restore');
  await click(page, '#send');
  await expect.poll(() => hasFocus(page)).toBe(true);
  expect([await textOf(page), await takeLog(page)]).toEqual(['', ['save 4']]);
});

test('a page’s own rule for select does not bring the hidden one to light', async () => {
  const page = await openTowns();
  await addStyles(page, 'select { display: block !important }');
  expect(await page.$eval('select', (select) => select.offsetWidth)).toBe(0);
});

test.each([
  ['Towns', { required: true, defaultValue: 3 }],
  ['Towns', { bare: true }],
  ['Long', { defaultValue: 30_000 }],
  ['Long', { defaultValue: 30_001, isUneven: true }],
])('axe finds no fault in %s with %j, closed or open', async (scenario, props) => {
  const page = await openScenario('select', scenario, props);
  await page.evaluate(axe.source);
  const faults = () =>
    page.evaluate(async () => {
      document.getAnimations().forEach((animation) => animation.finish());
      const { violations } = await window.axe.run();
      return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
    });
  expect(await faults()).toEqual([]);
  await click(page, INPUT);
  expect(await isOpen(page)).toBe(true);
  expect(await faults()).toEqual([]);
});
