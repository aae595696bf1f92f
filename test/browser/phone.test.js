import { expect, test } from 'vitest';
import { paste, press, search, type } from './support/act.js';
import { isChromium, openScenario } from './support/browser.js';
import {
  boxOf,
  centreOf,
  hasFocus,
  INPUT,
  isOpen,
  isReachable,
  painted,
  row,
  styleOf,
} from './support/look.js';

const ADDRESSES = Array.from(
  { length: 30 },
  (_, at) => `accounts.receivable.department@subsidiary-${at}.example.com`,
);

test.each([640, 300])(
  '30 long tags can be read at 360 by %i, with the caret and the list in view',
  async (height) => {
    const page = await openScenario('tags', 'Tags', { allowNew: true }, { width: 360, height });
    await paste(page, ADDRESSES.join('\n'));
    const areWhole = () =>
      page.$$eval('.suggestible-input-tag > :first-child', (names) =>
        names.map((name) => name.scrollWidth <= name.clientWidth),
      );
    await expect.poll(areWhole).toEqual(ADDRESSES.map(() => true));
    await expect.poll(() => isReachable(page, INPUT)).toBe(true);

    await search(page, 'to');
    expect([await isReachable(page, INPUT), await isReachable(page, row(1))]).toEqual([true, true]);
  },
);

// Only Chromium's protocol makes a tap of a touch.
test.runIf(isChromium)("only a tap on a select's text asks for the keyboard", async () => {
  const phone = { width: 360, height: 640, hasTouch: true, isMobile: true };
  const page = await openScenario('select', 'Towns', { defaultValue: 1, inputMode: 'search' }, phone);
  async function modeAfterTap(point) {
    await page.touchscreen.tap(...point);
    await expect.poll(() => hasFocus(page)).toBe(true);
    await painted(page);
    return page.$eval(INPUT, (input) => input.inputMode);
  }

  expect(await modeAfterTap(await centreOf(page, '.suggestible-input-toggle'))).toBe('none');
  expect(await isOpen(page)).toBe(true);
  expect(await modeAfterTap(await centreOf(page, row(1)))).toBe('none');
  const { left, top } = await boxOf(page, INPUT);
  expect(await modeAfterTap([left + 30, top + 20])).toBe('search');
});

test('a name that is longer than its field ends in an ellipsis', async () => {
  const page = await openScenario('select', 'Towns', { defaultValue: 1 });
  await type(page, '');
  await press(page, 'Tab');
  expect(await styleOf(page, INPUT, 'textOverflow')).toBe('ellipsis');
});
