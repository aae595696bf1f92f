import { describe, expect, test } from 'vitest';
import { click, moveTo, press, search } from './support/act.js';
import { openScenario } from './support/browser.js';
import { centreOf, hasFocus, isOpen, isReachable, row, sideOf, takeLog, textOf } from './support/look.js';

const isDialogShown = (page) =>
  page.evaluate(() => document.querySelector('dialog, [role=dialog]')?.checkVisibility() ?? false);

describe.each([
  ['a modal <dialog>', 'Native'],
  ['a Radix dialog', 'Radix'],
  ['a popover', 'Popover'],
])('in %s', (_, name) => {
  test('the first Escape closes the list and the second the dialog', async () => {
    const page = await openScenario('dialogs', name);
    await search(page, 's');
    await press(page, 'Escape');
    expect(await isOpen(page)).toBe(false);
    expect(await isDialogShown(page)).toBe(true);
    expect(await textOf(page)).toBe('s');
    await press(page, 'Escape');
    await expect.poll(() => isDialogShown(page)).toBe(false);
  });

  test('the list reaches past the edge, scrolls by the wheel and takes a click, and Tab moves on', async () => {
    const page = await openScenario('dialogs', name);
    await search(page, 's');
    expect(await sideOf(page)).toBe('below');
    await moveTo(page, ...(await centreOf(page, row(8))));
    await page.mouse.wheel({ deltaY: 2000 });
    await expect.poll(() => isReachable(page, row(40))).toBe(true);
    await click(page, row(40));
    expect(await takeLog(page)).toEqual(['choose Stop 49 by click']);
    expect(await isDialogShown(page)).toBe(true);

    await press(page, 'Backspace', 'Tab');
    expect(await hasFocus(page, '#done')).toBe(true);
  });

  test('a click on a blocking overlay closes the list alone', async () => {
    const page = await openScenario('dialogs', name, { overlay: 'dim' });
    await search(page, 's');
    await page.mouse.click(20, 650);
    await expect.poll(() => isOpen(page)).toBe(false);
    expect(await isDialogShown(page)).toBe(true);
  });
});

test('clearOnEscape takes one more Escape before a Radix dialog closes', async () => {
  const page = await openScenario('dialogs', 'Radix', { clearOnEscape: true });
  await search(page, 's');
  await press(page, 'Escape', 'Escape');
  expect(await textOf(page)).toBe('');
  await press(page, 'Escape');
  expect(await isDialogShown(page)).toBe(false);
});

test('a list that opens as its dialog takes the focus lies above the dialog', async () => {
  const page = await openScenario('dialogs', 'Native', { minQueryLength: 0 });
  await expect.poll(() => sideOf(page)).toBe('below');
  expect(await isReachable(page, row(1))).toBe(true);
});

test('a list that was open before its dialog lies above the dialog', async () => {
  const page = await openScenario('dialogs', 'ShownLater');
  await page.$eval('dialog', (dialog) => dialog.showModal());
  await expect.poll(() => sideOf(page)).toBe('below');
  expect(await isReachable(page, row(1))).toBe(true);
});

test.each([
  'BootstrapModal',
  'BootstrapOffcanvas',
  'BootstrapDropdown',
  'HeadlessDialog',
  'MaterialDialog',
  'MaterialPopover',
  'OwnPanel',
])('%s outlasts a click on a bare row and the first Escape, but not the second', async (name) => {
  const page = await openScenario('libraries', name, { bare: true });
  const isLayerShown = () =>
    page.evaluate(
      () => document.querySelector('#layer')?.checkVisibility({ visibilityProperty: true }) ?? false,
    );
  await expect.poll(isLayerShown).toBe(true);
  // Bootstrap moves the focus to its layer from a timer.
  if (/Modal|Offcanvas/.test(name)) await expect.poll(() => hasFocus(page, '[role=dialog]')).toBe(true);

  await search(page, 's');
  await click(page, row(3));
  expect([await takeLog(page), await isLayerShown()]).toEqual([['choose Stop 12 by click'], true]);

  await press(page, 'Backspace');
  expect(await isOpen(page)).toBe(true);
  await press(page, 'Escape');
  expect([await isOpen(page), await isLayerShown(), await hasFocus(page)]).toEqual([false, true, true]);
  await press(page, 'Escape');
  await expect.poll(isLayerShown).toBe(false);
});
