import { expect, test } from 'vitest';
import { addStyles, search } from '../support/act.js';
import { openScenario } from '../support/browser.js';
import { backgroundOf, distance, textContrast } from '../support/contrast.js';
import { boxOf, INPUT, POPUP, row, sideOf, styleOf } from '../support/look.js';

async function searchIn(css, props) {
  const page = await openScenario('bare', 'Card', props);
  await addStyles(page, css);
  await search(page, 'to');
  return page;
}

const gapOf = async (page) => distance(await backgroundOf(page, INPUT), await backgroundOf(page, row(2)));

test.each([
  ['colours of its own', 'input { background: #402; color: #fde }'],
  ['no background, on a card', 'section { background: #123 } input { background: none; color: #eee }'],
  [
    'a veil over a veil',
    `body { background: oklch(0.2 0.05 260) } section { background: rgb(255 0 0 / 0.2) }
     input { background: oklab(1 0 0 / 0.1); color: lab(95 0 0) }`,
  ],
  ['no background, on a dark canvas', 'html { color-scheme: dark } input { background: none }'],
  [
    'a light look, on a dark page',
    'body { background: #000; color: #fff } input { background: #fff; color: #000 }',
  ],
])('the list has the colours of a field with %s', async (_, css) => {
  const page = await searchIn(css);
  expect(await gapOf(page)).toBeLessThanOrEqual(3);
  expect(await styleOf(page, row(2), 'color')).toBe(await styleOf(page, INPUT, 'color'));
  expect(await textContrast(page, row(2))).toBeGreaterThan(4.5);
});

test('the list can be read when a picture lies behind the field', async () => {
  const picture = `url("data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' style='background:navy'/>")`;
  const page = await searchIn(`body { background: #fff } section { background: ${picture} }
    input { background: none; color: #fff }`);
  expect(await textContrast(page, row(2))).toBeGreaterThan(4.5);
});

test("the list has the field's font, direction and corners", async () => {
  const page = await searchIn(
    'section { direction: rtl } input { font: italic 21px monospace; border-radius: 5px }',
  );
  for (const property of ['fontFamily', 'fontSize', 'fontStyle', 'direction', 'borderTopLeftRadius']) {
    expect(await styleOf(page, POPUP, property)).toBe(await styleOf(page, INPUT, property));
  }
});

test('the list is zoomed with its field', async () => {
  const plain = await boxOf(await searchIn(''), row(1));
  const page = await searchIn('section { zoom: 1.5 }');
  expect(await sideOf(page)).toBe('below');
  expect((await boxOf(page, row(1))).height / plain.height).toBeCloseTo(1.5, 1);
});

test.each(['section', 'input', 'body'])('variables on the %s override the look', async (selector) => {
  const page = await searchIn(
    `${selector} { --suggestible-background: rgb(1, 2, 3); --suggestible-radius: 3px }`,
  );
  expect(await backgroundOf(page, row(2))).toEqual([1, 2, 3]);
  expect(await styleOf(page, POPUP, 'borderTopLeftRadius')).toBe('3px');
  expect(await textContrast(page, row(2))).toBeGreaterThan(4.5);
});

test('an open list follows a change of theme that fades in', async () => {
  const page = await searchIn(`input { transition: background-color 0.1s, color 0.1s }
    .night input { background-color: #112; color: #eee }`);
  await page.evaluate(() => document.documentElement.classList.add('night'));
  await expect.poll(() => backgroundOf(page, row(2))).toEqual([17, 17, 34]);
});

test('an inline list lies under the field, in the flow', async () => {
  const page = await searchIn('input { background: #402; color: #fde }', { inline: true });
  expect(await sideOf(page)).toBe('below');
  expect((await boxOf(page, 'section')).bottom).toBeGreaterThan((await boxOf(page, POPUP)).bottom);
  expect(await gapOf(page)).toBe(0);
});
