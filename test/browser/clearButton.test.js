import { expect, test } from 'vitest';
import { addStyles } from './support/act.js';
import { openScenario } from './support/browser.js';
import { PICO, tailwind3For } from './support/frameworks.js';
import { boxOf, CLEAR, coloursIn, INPUT, isReachable, painted, styleOf } from './support/look.js';

const TOGGLE = '.suggestible-input-toggle';

/** Checks that a button is a fair target, level with the input and inside it, and returns its gap to each end. */
async function placeOf(page, selector) {
  const [input, button] = [await boxOf(page, INPUT), await boxOf(page, selector)];
  expect(Math.min(button.width, button.height)).toBeGreaterThanOrEqual(24);
  expect(Math.abs(button.top - input.top - (input.bottom - button.bottom))).toBeLessThanOrEqual(4);
  expect(await isReachable(page, selector)).toBe(true);
  return { left: button.left - input.left, right: input.right - button.right };
}

test.each([
  ['no styles of its own', ''],
  ['a narrow width', '.own { width: 140px }'],
  ['a max-width', '.own { max-width: 20em }'],
  ['its natural width', '.own { width: auto }'],
  ['a margin above', '.own { margin-top: 30px }'],
  ['a margin below', '.own { margin-bottom: 30px }'],
  ['a margin all round', '.own { margin: 20px }'],
  ['margins that centre it', '.own { width: 200px; margin: 0 auto }'],
  ['a great height', '.own { height: 80px }'],
  ['a large font', '.own { font-size: 32px }'],
  ['a small font around it', 'main { font-size: 11px }'],
  ['a parent that shrinks to fit', 'main { display: inline-block }'],
  ['a flex parent', 'main { display: flex; height: 200px }'],
])('the clear button lies at the end of an input with %s', async (_, css) => {
  const page = await openScenario('basic', 'Basic', { defaultValue: 'Oslo', className: 'own' });
  await addStyles(page, css);
  await painted(page);
  const { right } = await placeOf(page, CLEAR);
  expect(right).toBeGreaterThanOrEqual(0);
  expect(right).toBeLessThanOrEqual(12);
});

test.each([
  ['ltr', 'right', 'paddingRight'],
  ['rtl', 'left', 'paddingLeft'],
])('in %s text, both buttons lie side by side at the %s, clear of the text', async (dir, end, padding) => {
  const page = await openScenario('basic', 'Basic', { defaultValue: 'Oslo', showToggle: true });
  await page.evaluate((dir) => (document.dir = dir), dir);
  const [toggle, clear] = [await placeOf(page, TOGGLE), await placeOf(page, CLEAR)];
  const { width } = await boxOf(page, CLEAR);
  expect(toggle[end]).toBeLessThanOrEqual(12);
  expect(clear[end]).toBeCloseTo(toggle[end] + width, 0);
  expect(parseFloat(await styleOf(page, INPUT, padding))).toBeGreaterThanOrEqual(clear[end] + width - 1);
});

test("an input with dir='auto' and right-to-left text keeps its text out from under the button", async () => {
  const page = await openScenario('basic', 'Basic', { defaultValue: 'תל אביב', dir: 'auto' });
  const { left, right } = await placeOf(page, CLEAR);
  const padding = await styleOf(page, INPUT, left < right ? 'paddingLeft' : 'paddingRight');
  expect(parseFloat(padding)).toBeGreaterThanOrEqual(24);
});

test("the icon is painted, and a user's background image replaces it", async () => {
  const page = await openScenario('basic', 'Basic', { defaultValue: 'Oslo' });
  const box = await boxOf(page, CLEAR);
  await expect.poll(async () => (await coloursIn(page, box)).length).toBeGreaterThan(1);
  await addStyles(page, `${CLEAR} { background-image: linear-gradient(#fff, #fff) }`, 'before');
  expect(await coloursIn(page, box)).toEqual([[255, 255, 255]]);
});

test.each([
  'display: none',
  'visibility: hidden',
  'position: absolute; width: 1px; height: 1px; padding: 0; border: 0; clip-path: inset(50%)',
])('the buttons go and come back with an input hidden by %s', async (css) => {
  const page = await openScenario('basic', 'Basic', { defaultValue: 'Oslo', showToggle: true });
  await addStyles(page, `.away { ${css} }`);
  const visibilities = async () => [
    await styleOf(page, CLEAR, 'visibility'),
    await styleOf(page, TOGGLE, 'visibility'),
  ];
  for (const [className, visibility] of [
    ['away', 'hidden'],
    ['', 'visible'],
  ]) {
    await page.$eval(INPUT, (input, className) => void (input.className = className), className);
    await expect.poll(visibilities).toEqual([visibility, visibility]);
  }
});

test.each([
  ['a class', '.own { padding: 4px }', {}, 'right'],
  ['an important class', '.own { padding: 0 4px !important; transition: all 0.1s }', {}, 'right'],
  ['its style', '', { style: { padding: 4 }, showToggle: true }, 'right'],
  ['a class, right to left', '.own { padding: 4px }', { dir: 'rtl' }, 'left'],
  ['a class, in a large font', '.own { padding: 4px; font-size: 8px } main { font-size: 30px }', {}, 'right'],
])('text stays out from under the buttons of an input padded by %s', async (_, css, props, end) => {
  const page = await openScenario('basic', 'Basic', { defaultValue: 'Oslo', className: 'own', ...props });
  await addStyles(page, css);
  await painted(page);
  const [near, far] = end === 'right' ? ['paddingRight', 'paddingLeft'] : ['paddingLeft', 'paddingRight'];
  await expect.poll(() => styleOf(page, INPUT, far)).toBe('4px');
  const covered = (await placeOf(page, CLEAR))[end] + (await boxOf(page, CLEAR)).width;
  await expect
    .poll(async () => parseFloat(await styleOf(page, INPUT, near)))
    .toBeGreaterThanOrEqual(covered - 2);
});

test('padding that leaves room for the button is kept', async () => {
  const page = await openScenario('basic', 'Basic', { defaultValue: 'Oslo', style: { paddingRight: 90 } });
  await painted(page);
  expect(await styleOf(page, INPUT, 'paddingRight')).toBe('90px');
});

test.each([
  ["Tailwind 3's reset", await tailwind3For('flex')],
  ['a reset by type', "button, [type='button'] { background-color: transparent; background-image: none }"],
  ['Pico', PICO],
])('the button keeps its icon and its shape under %s', async (_, css) => {
  const page = await openScenario('basic', 'Basic', { defaultValue: 'Oslo' });
  const look = () =>
    Promise.all(['backgroundImage', 'backgroundColor', 'padding'].map((name) => styleOf(page, CLEAR, name)));
  const before = await look();
  await addStyles(page, css);
  await painted(page);
  await expect.poll(look).toEqual(before);
  expect((await placeOf(page, CLEAR)).right).toBeLessThanOrEqual(12);
});

test('the button shows with a parent that was invisible', async () => {
  const page = await openScenario('basic', 'Basic', { defaultValue: 'Oslo' });
  await addStyles(page, 'main { visibility: hidden; width: 300px }');
  await painted(page);
  await painted(page);
  await addStyles(page, 'main { visibility: visible }');
  expect(await styleOf(page, CLEAR, 'visibility')).toBe('visible');
});
