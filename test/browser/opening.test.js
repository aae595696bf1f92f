import { describe, expect, test } from 'vitest';
import { addStyles, press, type } from './support/act.js';
import { openScenario, variants } from './support/browser.js';
import { INPUT, isOpen, isReachable, LIST, painted, POPUP, row, sideOf, takeLog } from './support/look.js';

/** Pixels. Browsers round scroll offsets, and places that lie millions of pixels down. */
const ROUNDING = 1.5;

/** Presses ↓, and returns what each of the first frames with a popup shows. */
async function filmOpening(page) {
  await page.$eval(INPUT, (input) => input.focus({ preventScroll: true }));
  await page.evaluate(
    function film(popupSelector, listSelector) {
      const popup = document.querySelector(popupSelector);
      if (popup) {
        const { left, top, width, height } = popup.getBoundingClientRect();
        const list = popup.querySelector(listSelector).getBoundingClientRect();
        const rows = [...popup.querySelectorAll('[role=option]')]
          .map((row) => ({ text: row.textContent, box: row.getBoundingClientRect() }))
          .filter(({ box }) => box.bottom > list.top + 2 && box.top < list.bottom - 2);
        window.log.push({
          box: getComputedStyle(popup).visibility === 'hidden' ? [] : [left, top, width, height],
          texts: rows.map(({ text }) => text),
          tops: rows.map(({ box }) => box.top - list.top),
        });
      }
      if (window.log.length < 8) requestAnimationFrame(() => film(popupSelector, listSelector));
    },
    POPUP,
    LIST,
  );
  await press(page, 'ArrowDown');
  await page.waitForFunction(() => window.log.length === 8);
  return takeLog(page);
}

function expectStill([first, ...later]) {
  const near = (numbers) =>
    numbers.map((number) => expect.toSatisfy((to) => Math.abs(to - number) <= ROUNDING, number));
  for (const frame of later) {
    expect(frame).toEqual({ box: near(first.box), texts: first.texts, tops: near(first.tops) });
  }
}

describe('the popup does not move after its first frame', () => {
  const WIDE = '.suggestible-input-suggestions { width: 400px }';

  test.each([
    ['with room below', {}, ''],
    ['with no room below', { top: 600 }, ''],
    ['with a little room below', { top: 330 }, ''],
    ['when it is asked to lie above', { top: 300, maxSuggestions: 3, placement: 'top-start' }, ''],
    ['from right to left', { dir: 'rtl' }, ''],
    ['when it is wider, from right to left', { dir: 'rtl' }, `${WIDE} main { margin-left: 200px }`],
    [
      'when it is wider, and lined up at the end',
      { placement: 'bottom-end' },
      `${WIDE} main { margin-left: 200px }`,
    ],
    ['with the field over the left edge', {}, 'main { margin-left: -80px }'],
    ['with the field over the right edge', {}, 'main { margin-left: 700px }'],
    ['in a zoomed parent', {}, 'main { zoom: 1.2 }'],
    ['in a zoomed parent, with a little room', { top: 150 }, 'main { zoom: 1.5 }'],
    ['in a transformed parent', {}, 'main { transform: translate(60px, 30px) }'],
  ])('%s', async (_, props, css) => {
    const page = await openScenario('basic', 'Page', { isLong: true, defaultValue: 's', ...props });
    await addStyles(page, css);
    const frames = await filmOpening(page);
    expect(frames[0].box).toHaveLength(4);
    expectStill(frames);
  });

  test('nor show for a frame, when a parent has scrolled the field away', async () => {
    const page = await openScenario('basic', 'Page', { defaultValue: 'to' });
    await addStyles(page, 'main { height: 200px; margin-top: 250px; overflow: auto }');
    await page.$eval('main', (main) => {
      main.scrollTop = 150;
      // Some browsers scroll to the field that gets a key.
      main.addEventListener('keydown', () => (main.scrollTop = 150));
    });
    expect((await filmOpening(page))[0].box).toEqual([]);
  });
});

test('a field that moves during the first frame is followed', async () => {
  const page = await openScenario('basic', 'Page', { defaultValue: 'to' });
  await page.$eval('main', (main) =>
    main.addEventListener('keydown', () => requestAnimationFrame(() => (main.style.paddingTop = '70px'))),
  );
  await type(page, '');
  await press(page, 'ArrowDown');
  await expect.poll(() => sideOf(page)).toBe('below');
});

describe('a long list shows in its first frame the rows that stay', () => {
  const ROW_RULE = '.suggestible-input-option';

  test.each(
    variants([
      ['when they are uneven', { defaultValue: 31_326, isUneven: true }, ''],
      ['in the middle', { defaultValue: 31_337 }, ''],
      ['with none chosen', {}, ''],
      ['near the start', { defaultValue: 3 }, ''],
      ['at the end', { defaultValue: 50_000 }, ''],
      ['when they are uneven, at the end', { defaultValue: 50_000, isUneven: true }, ''],
      ['when they have margins', { defaultValue: 31_337 }, `${ROW_RULE} { margin: 5px 0 }`],
      ['when they are small', { defaultValue: 31_337 }, `${ROW_RULE} { padding: 0; font-size: 11px }`],
      ['when it is bare', { defaultValue: 31_337, bare: true }, ''],
      ['when it is cut short', { defaultValue: 31_337 }, 'main { padding-top: 300px }'],
    ]),
  )('%s', async (_, props, css) => {
    const page = await openScenario('select', 'Long', props);
    await addStyles(page, css);
    const frames = await filmOpening(page);
    expect(frames[0].texts).toContain(`Item ${props.defaultValue ?? 1}`);
    expectStill(frames);
  });
});

describe('what happens before the second frame is not lost', () => {
  /** Opens the list, and runs `early` on the input and the listbox just before the first frame. */
  async function openWith(early) {
    const page = await openScenario('select', 'Long', { defaultValue: 31_337 });
    await page.evaluate(`addEventListener('keydown', ({ target }) =>
      requestAnimationFrame(() => (${early})(target, document.querySelector('${LIST}'))), { once: true })`);
    await type(page, '');
    await press(page, 'ArrowDown');
    await painted(page);
    return page;
  }
  const isInView = (page, position) =>
    page.waitForSelector(row(position)).then(() => isReachable(page, row(position)));

  test('a scroll', async () => {
    const page = await openWith((_, list) => (list.scrollTop = list.scrollHeight));
    await expect.poll(() => isInView(page, 50_000)).toBe(true);
  });

  test('keys that leave the first rows', async () => {
    const page = await openWith((input) => {
      for (let times = 0; times < 4; times++)
        input.dispatchEvent(new KeyboardEvent('keydown', { key: 'PageDown', bubbles: true }));
    });
    await expect.poll(() => isInView(page, 31_357)).toBe(true);
  });

  test('closing', async () => {
    const page = await openWith((input) => input.blur());
    expect(await isOpen(page)).toBe(false);
  });
});

test('a long list that is held open in a closed dialog shows its chosen row when that opens', async () => {
  const page = await openScenario('select', 'LongInDialog', { defaultValue: 31_337, open: true });
  await painted(page);
  await page.$eval('dialog', (dialog) => dialog.showModal());
  for (const position of [31_337, 31_336]) {
    await page.waitForSelector(row(position));
    await expect.poll(() => isReachable(page, row(position))).toBe(true);
  }
});
