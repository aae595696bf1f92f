import { readFileSync } from 'node:fs';
import { compile } from 'tailwindcss';
import { describe, expect, test } from 'vitest';
import { addStyles, press, search } from './support/act.js';
import { openScenario } from './support/browser.js';
import { BOOTSTRAP, tailwindFor } from './support/frameworks.js';
import { boxOf, CLEAR, INPUT, POPUP, sideOf, styleOf } from './support/look.js';

const TAILWIND = await tailwindFor('');
// Without its layer, as Tailwind 3 emits it, the reset competes by specificity.
const PREFLIGHT = (await compile(readFileSync('node_modules/tailwindcss/preflight.css', 'utf8'))).build([]);

const PARTS = [
  'input',
  'clear',
  'toggle',
  'popup',
  'list',
  'option',
  'highlighted',
  'section',
  'sectionTitle',
];

async function openClassed() {
  const page = await openScenario('appearance', 'Classed');
  await addStyles(page, '* { transition: none !important }');
  await search(page, 'to');
  await press(page, 'ArrowDown');
  return page;
}

const stylesOf = (page, selectors, properties) =>
  page.evaluate(
    (selectors, properties) =>
      selectors.flatMap((selector) => {
        const style = getComputedStyle(document.querySelector(selector));
        return properties.map((property) => `${selector} ${property}: ${style.getPropertyValue(property)}`);
      }),
    selectors,
    properties,
  );

describe.each(['before', 'after'])('a stylesheet that loads %s ours', (order) => {
  test('restyles every part with one class', async () => {
    const page = await openClassed();
    const own = {
      'background-color': 'rgb(1, 2, 3)',
      color: 'rgb(4, 5, 6)',
      'padding-left': '7px',
      'border-top-left-radius': '8px',
      'box-shadow': 'none',
      display: 'grid',
    };
    const selectors = ['root', 'overlay', ...PARTS].map((part) => `.${part}`);
    const rules = Object.entries(own).map((rule) => rule.join(': '));
    await addStyles(page, `${selectors} { ${rules.join(';')} }`, order);
    expect(await stylesOf(page, selectors, Object.keys(own))).toEqual(
      selectors.flatMap((selector) => rules.map((rule) => `${selector} ${rule}`)),
    );
  });

  test.each([
    ['Bootstrap', BOOTSTRAP],
    ['Tailwind', TAILWIND],
    ["Tailwind's unlayered reset", PREFLIGHT],
  ])('leaves the look alone when it is %s', async (_, css) => {
    const page = await openClassed();
    const selectors = [...PARTS.map((part) => `.${part}`), 'mark', '[role=group]'];
    const properties = [
      'padding',
      'margin',
      'border-top-width',
      'border-radius',
      'background-color',
      'background-image',
    ];
    const before = await stylesOf(page, selectors, properties);
    await addStyles(page, css, order);
    expect(await styleOf(page, 'body', 'margin')).toBe('0px');
    expect(await stylesOf(page, selectors, properties)).toEqual(before);
    await expect.poll(() => sideOf(page)).toBe('below');
  });
});

test("Bootstrap's form-control class restyles the input, with its button and list in place", async () => {
  const page = await openScenario('basic', 'Basic', { className: 'form-control' });
  await addStyles(page, BOOTSTRAP, 'before');
  await search(page, 'to');
  expect(await styleOf(page, INPUT, 'borderRadius')).toBe('6px');
  expect(await sideOf(page)).toBe('below');
  const [input, clear] = [await boxOf(page, INPUT), await boxOf(page, CLEAR)];
  expect(clear.top).toBeGreaterThan(input.top);
  expect(clear.right).toBeLessThan(input.right);
});

test("one class can limit the popup's height", async () => {
  const page = await openScenario('basic', 'Long', { classNames: { popup: 'short' } });
  await addStyles(page, '.short { max-height: 120px }', 'before');
  await search(page, 's');
  expect((await boxOf(page, POPUP)).height).toBe(120);
  expect(await sideOf(page)).toBe('below');
});

test('variables set on an ancestor reach the input and the list in the top layer', async () => {
  const page = await openClassed();
  const uses = [
    ['background', 'rgb(1, 1, 1)', '.popup', 'backgroundColor'],
    ['color', 'rgb(2, 2, 2)', '.option', 'color'],
    ['muted', 'rgb(3, 3, 3)', '.sectionTitle', 'color'],
    ['border', 'rgb(4, 4, 4)', '.popup', 'borderTopColor'],
    ['accent', 'rgb(5, 5, 5)', '.input', 'borderTopColor'],
    ['highlight', 'rgb(6, 6, 6)', '.highlighted', 'backgroundColor'],
    ['match', 'rgb(7, 7, 7)', 'mark', 'color'],
    ['overlay', 'rgb(8, 8, 8)', '.overlay', 'backgroundColor'],
    ['radius', '3px', '.popup', 'borderRadius'],
    ['spacing', '21px', '.input', 'paddingLeft'],
    ['height', '60px', '.input', 'height'],
    ['max-height', '90px', '.list', 'height'],
    ['shadow', 'none', '.popup', 'boxShadow'],
  ];
  const declarations = uses.map(([name, value]) => `--suggestible-${name}: ${value}`);
  await addStyles(page, `body { ${declarations.join(';')} }`, 'before');
  for (const [name, value, selector, property] of uses) {
    expect(await styleOf(page, selector, property), name).toBe(value);
  }
});
