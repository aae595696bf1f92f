import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { stepsFrom } from '../support/property.js';
import { click, press, type } from './support/act.js';
import { violationsOn } from './support/axe.js';
import { isChromium, openScenario, rowsOf } from './support/browser.js';
import { inputMethod } from './support/devtools.js';
import { boxOf, caretOf, isOpen, LIST, painted, POPUP, row, scrollOf, takeLog } from './support/look.js';

const BOX = 'textarea';
const LINES = 'line\n'.repeat(20);

/** Monospaced, with round measures, so that a test can work out where a character is. */
const GRID = {
  font: '16px/20px monospace',
  padding: 10,
  borderWidth: 0,
  width: 400,
  boxSizing: 'border-box',
};

async function change(page, action, ...values) {
  await page.$eval(BOX, action, ...values);
  await painted(page);
}

/** A comment box that holds `text`, with the caret at its `|`. */
async function openComment(text, props) {
  const page = await openScenario('textarea', 'Comment', { defaultValue: text.replace('|', ''), ...props });
  await change(page, (box, at) => (box.focus(), box.setSelectionRange(at, at)), text.indexOf('|'));
  return page;
}

/** The line of the box that the list hangs under, from 0, and how many characters it is from the line's start. */
async function placeOfList(page, { scale = 1, isRtl } = {}) {
  const [box, list] = [await boxOf(page, BOX), await boxOf(page, POPUP)];
  const character = await page.$eval(BOX, () => {
    const context = document.createElement('canvas').getContext('2d');
    context.font = '16px monospace';
    return context.measureText('x').width;
  });
  const indent = (isRtl ? box.right - list.right : list.left - box.left) / scale - 10;
  const line = ((list.top - 6 - box.top) / scale - 10) / 20 - 1;
  return { line: Math.round(line) || 0, column: Math.round(indent / character) || 0 };
}

test.each([false, true])(
  'a choice is one change and one undo, and scrolls nothing (controlled: %s)',
  async (isControlled) => {
    const page = await openComment(`${LINES}so | said\n${LINES}`, { isControlled, style: GRID });
    await change(page, (box) => (box.scrollTop = 380));
    await type(page, '@gr', BOX);
    await takeLog(page);
    await press(page, 'Enter');
    expect(await takeLog(page)).toEqual([`${LINES}so @Grace said\n${LINES}`]);
    expect([await caretOf(page, BOX), await scrollOf(page, BOX)]).toEqual([
      `${LINES}so @Grace |said\n${LINES}`,
      380,
    ]);
    expect(await isOpen(page)).toBe(false);

    await press(page, 'Control+z');
    expect((await takeLog(page)).at(-1)).toBe(`${LINES}so @gr said\n${LINES}`);
    if (isChromium) expect(await caretOf(page, BOX)).toBe(`${LINES}so @gr| said\n${LINES}`);
    expect(await isOpen(page)).toBe(false);
  },
);

test('the list is that of the trigger at the caret, and ends with a space or the caret’s leaving', async () => {
  const page = await openComment('|');
  await type(page, '@al [[', BOX);
  expect(await rowsOf(page)).toEqual(['page']);
  await press(page, 'Home');
  await expect.poll(() => isOpen(page)).toBe(false);
  await press(page, 'End', 'Backspace');
  expect(await rowsOf(page)).toEqual(['link']);
  await press(page, ' ', 'Enter');
  expect(await caretOf(page, BOX)).toBe('@al [ \n|');
});

test.each([
  ['on the last line', `${LINES}line\n@g|`, {}],
  ['that a parent renders late', `${LINES}@g| said\n${LINES}`, { isControlled: true, isLate: true }],
])('a choice %s keeps the scroll, with the caret after it', async (_, text, props) => {
  const page = await openComment(text, { style: GRID, ...props });
  await change(page, (box) => (box.scrollTop = 360));
  await press(page, 'Alt+ArrowDown', 'Enter');
  await expect.poll(() => caretOf(page, BOX)).toBe(text.replace(/@g\| ?/, '@Grace |'));
  await painted(page);
  expect(await scrollOf(page, BOX)).toBe(360);
});

test('the list follows the scrolling of a textarea in a shadow root', async () => {
  const page = await openScenario('textarea', 'InShadow', { defaultValue: LINES + LINES, style: GRID });
  const scrollTo = (top) =>
    page.$eval(
      '#host',
      ({ shadowRoot }, top) => {
        const box = shadowRoot.querySelector('textarea');
        box.focus();
        if (!shadowRoot.querySelector('[role=option]')) box.setSelectionRange(100, 100);
        box.scrollTop = top;
      },
      top,
    );
  const topOfList = () =>
    page.$eval(
      '#host',
      ({ shadowRoot }, popup) => shadowRoot.querySelector(popup).getBoundingClientRect().top,
      POPUP,
    );
  await painted(page);
  await scrollTo(380);
  await press(page, '@');
  await scrollTo(380);
  await painted(page);
  const before = await topOfList();
  await scrollTo(360);
  await expect.poll(topOfList).toBeCloseTo(before + 20, 0);
});

test('axe finds nothing, even in a list that scrolls', async () => {
  const page = await openComment('|', { around: { '--suggestible-max-height': '5em' } });
  await type(page, '@', BOX);
  expect(await page.$eval(LIST, (list) => list.scrollHeight > list.clientHeight)).toBe(true);
  expect(await violationsOn(page)).toEqual([]);
});

test('a mention over `maxLength` is written whole', async () => {
  const page = await openComment('|', { maxLength: 4 });
  await type(page, '@g', BOX);
  await click(page, row(1));
  expect(await caretOf(page, BOX)).toBe('@Grace |');
  expect(await page.$eval(BOX, (box) => box.checkValidity())).toBe(false);
});

test.each([false, true])(
  'the list follows its trigger through scrolling and wrapping (bare: %s)',
  async (bare) => {
    const page = await openComment(`${LINES}${'word '.repeat(5)}|\n${LINES}`, { bare, style: GRID });
    await change(page, (box) => (box.scrollTop = 400));
    await type(page, '@a', BOX);
    await expect.poll(() => placeOfList(page)).toEqual({ line: 0, column: 25 });
    await change(page, (box) => (box.scrollTop = 360));
    await expect.poll(() => placeOfList(page)).toEqual({ line: 2, column: 25 });
    await change(page, (box) => (box.style.width = '230px'));
    await expect.poll(() => placeOfList(page)).toEqual({ line: 3, column: 5 });

    await press(page, 'Escape');
    expect(await page.$$eval('[aria-hidden]', (all) => all.filter((one) => one.textContent).length)).toBe(0);
  },
);

test.each([
  ['right to left', { dir: 'rtl' }, { isRtl: true }, { line: 1, column: 0 }],
  ['scaled', { around: { scale: '0.8' } }, { scale: 0.8 }, { line: 1, column: 0 }],
  ['growing', { style: { ...GRID, fieldSizing: 'content' } }, {}, { line: 1, column: 0 }],
])('the list hangs at the trigger in a box that is %s', async (_, props, how, place) => {
  const page = await openComment('a|', { style: GRID, ...props });
  await press(page, 'Enter');
  await type(page, '@', BOX);
  await expect.poll(() => placeOfList(page, how)).toEqual(place);
});

test.each(['InRadix', 'InDialog'])(
  'the first Escape closes the list, and the second the dialog: %s',
  async (name) => {
    const page = await openScenario('textarea', name);
    const hasDialog = () => page.evaluate(() => !!document.querySelector('[role=dialog], dialog[open]'));
    await type(page, '@a', BOX);
    await press(page, 'Escape');
    expect([await isOpen(page), await hasDialog()]).toEqual([false, true]);
    await press(page, 'Escape');
    await expect.poll(hasDialog).toBe(false);
  },
);

test.each([false, true])(
  'random editing goes as in a plain textarea (controlled: %s)',
  async (isControlled) => {
    const keys = fc.constantFrom(...'@@[al', ' ', 'Backspace', 'Delete', 'ArrowLeft', 'Home', 'End');
    const chords = fc.constantFrom('Shift+Enter', 'Shift+ArrowLeft', 'Control+z', 'Control+v', 'Escape');
    const script = stepsFrom({ press: [10, keys], chord: [4, chords], reset: [1] }, 40);
    const [steps] = fc.sample(
      script.filter(({ length }) => length > 30),
      { seed: Number(process.env.SEED ?? 1), numRuns: 1 },
    );

    // Each gets a page of its own, because WebKit and Chromium have one undo history for a page.
    async function play(form) {
      const page = await openScenario('textarea', 'Pair', { isControlled });
      const box = `form:nth-of-type(${form}) textarea`;
      await type(page, 'x @a', box);
      await press(page, 'Control+a', 'Control+c', 'End');
      for (const [name, key] of steps) {
        if (name === 'press') await page.keyboard.press(key);
        else if (name === 'chord') await press(page, key);
        else await page.$eval(box, ({ form }) => form.reset());
      }
      await painted(page);
      return [await takeLog(page), await caretOf(page, box)];
    }
    expect(await play(1)).toEqual(await play(2));
  },
);

describe.runIf(isChromium)('an input method', () => {
  test.each([false, true])(
    'keeps its Enter, and gives way to a click on a row (controlled: %s)',
    async (isControlled) => {
      const page = await openComment('안녕 | 끝', { isControlled });
      const method = await inputMethod(page);
      await type(page, '@', BOX);
      await method.compose('서');
      await method.press('Enter');
      expect(await rowsOf(page)).toEqual(['서울', '서산']);
      await click(page, row(2));
      await method.compose('ㅇ');
      expect(await caretOf(page, BOX)).toBe('안녕 @서산 ㅇ|끝');
    },
  );

  test('that composes the trigger with its word, as Android’s do, is ended by a choice', async () => {
    const page = await openComment('hi |');
    const method = await inputMethod(page);
    await method.compose('@');
    await method.compose('@gr');
    await click(page, row(1));
    await method.commit('ok');
    expect(await caretOf(page, BOX)).toBe('hi @Grace ok|');
  });
});
