import { expect, test } from 'vitest';
import { painted } from '../support/look.js';
import { openExample } from './support.js';

test('the basic example fills in a clicked row', async () => {
  const basic = await openExample('input');
  await basic.search('acai', 'Açaí');
  await basic.click('[role=option]');
  expect(await basic.value()).toBe('Açaí');
});

test('an object’s fields give its row a section, keywords and a class, and reach onChoose', async () => {
  const objects = await openExample('objects');
  await objects.search('', 'Apricot');
  expect(await objects.texts('.suggestible-input-section-title')).toEqual([
    'Aisle: Fruit',
    'Aisle: Vegetables',
    'Aisle: Herbs',
  ]);
  await objects.press('ArrowDown', 'ArrowDown');
  expect(await objects.active(), 'the sold-out row is skipped').toBe('Peach');

  await objects.search('eggplant brinjal', 'Aubergine eggplant brinjal');
  expect(await objects.texts('.suggestible-input-keyword mark')).toEqual(['eggplant', 'brinjal']);
  await objects.clear();

  await objects.search('st johns', 'St. John’s wort');
  expect(await objects.style('[role=option]', 'content', '::after')).toContain('★');
  await objects.press('ArrowDown', 'Enter');
  expect(await objects.output()).toBe('St. John’s wort is under Herbs.');
  expect(await objects.value()).toBe('');
});

test('the documented classes restyle the input, the list and the clear button', async () => {
  const restyled = await openExample('restyled');
  await restyled.search('stash', 'git stash');
  await restyled.press('ArrowDown');
  expect(await restyled.style('[role=combobox]', 'borderRadius')).toBe('0px');
  expect(await restyled.style('[data-highlighted]', 'backgroundColor')).toBe('rgb(74, 222, 128)');
  expect(await restyled.style('.suggestible-input-clear', 'backgroundImage')).toMatch(/^linear-gradient/);
});

test('custom rows are found by keyword, between a header and a footer', async () => {
  const custom = await openExample('custom');
  await custom.search('yyz', 'YYZ Pearson Toronto');
  await custom.press('ArrowDown');
  expect(await custom.style('[data-highlighted] b', 'backgroundColor')).toBe('rgb(79, 70, 229)');
  expect(await custom.style('[role=combobox]', 'backgroundImage')).toMatch(/^url/);
  await custom.press('Backspace', 'Backspace', 'Backspace');
  await custom.page.keyboard.type('000');
  expect(await custom.texts('.suggestible-input-suggestions > div:not(:empty)')).toEqual([
    'By name, city or code',
    'No flights go there.',
    '↑ ↓ to move, Enter to choose',
  ]);
});

test('a choice comes back as a recent search after a reload, until it is forgotten', async () => {
  const recent = await openExample('recent');
  await recent.search('mang', 'Mango');
  await recent.press('ArrowDown', 'Enter');
  await recent.page.reload();
  await recent.page.waitForSelector(recent.input);
  await recent.search('', 'Mango');
  expect(await recent.texts('.suggestible-input-section-title')).toEqual(['You looked for']);
  await recent.press('ArrowDown', 'Enter');
  expect(await recent.output()).toBe('Searched again for Mango.');

  await recent.press('Escape');
  await recent.click('.actions button');
  await recent.type('');
  expect(await recent.rows()).toEqual([]);
});

test('the switches change how the input behaves, and each callback is heard', async () => {
  const behaviour = await openExample('behaviour');
  await behaviour.set('shouldSuggest');
  await behaviour.type('4011');
  expect(await behaviour.output()).toBe('onQueryChange: “4011”');
  expect(await behaviour.texts('.suggestible-input-suggestions')).toEqual([]);
  await behaviour.clear();
  expect(await behaviour.output()).toBe('onClear');
  await behaviour.search('mang', 'Mango');
  await behaviour.press('ArrowDown', 'Enter');
  expect(await behaviour.output()).toBe('onChoose: Mango, by enter');
  await behaviour.clear();

  for (const name of ['highlightFirst', 'previewHighlighted', 'chooseOnBlur']) await behaviour.set(name);
  await behaviour.search('ap', 'Apple');
  await behaviour.press('ArrowDown');
  expect(await behaviour.value()).toBe('Apricot');
  await behaviour.press('Tab');
  expect(await behaviour.output()).toBe('onChoose: Apricot, by blur');
});

test('only the transparent overlay lets the closing click through', async () => {
  const behaviour = await openExample('behaviour');
  await behaviour.set('minQueryLength', 0);
  for (const [mode, clicks] of Object.entries({ dim: 0, block: 0, transparent: 1 })) {
    await behaviour.set('overlay', mode);
    await behaviour.search('', 'Açaí');
    await behaviour.click('.actions button');
    expect(await behaviour.rows()).toEqual([]);
    expect(await behaviour.texts('.actions button')).toEqual([`Clicks outside: ${clicks}`]);
  }
});

test('a completed name gets its own spelling, and the form submits no other text', async () => {
  const town = await openExample('completion');
  await town.type('nowhere');
  await town.press('Enter');
  expect(await town.page.$eval(town.input, (input) => input.validationMessage)).toBe(
    'Choose one of the suggestions.',
  );
  expect(await town.output()).toBe('The query is “nowhere”.');
  await town.clear();

  await town.search('Vi', 'Victoria');
  expect([await town.value(), await town.output()]).toEqual(['Victoria', 'The query is “Vi”.']);

  for (const keys of [['Tab'], ['ArrowRight', 'Tab'], ['Enter']]) {
    await town.clear();
    await town.search('tor', 'Toronto');
    await town.press(...keys);
    await expect.poll(town.value, { message: keys.join() }).toBe('Toronto');
  }
  await town.press('Enter');
  await expect.poll(town.output).toBe('Submitted town=Toronto');
  expect(await town.value()).toBe('Toronto');
});

test('the palette runs its best row inline, and on demand brings the focus and its list', async () => {
  const palette = await openExample('palette');
  expect(await palette.rows()).toHaveLength(5);
  await palette.search('split', 'Split editor');
  await palette.press('Enter');
  expect(await palette.output()).toBe('Ran “Split editor”.');
  expect(await palette.rows()).toHaveLength(5);

  await palette.set('inline');
  await palette.click('.actions button');
  await expect.poll(palette.rows).toHaveLength(5);
  await palette.press('Enter');
  expect(await palette.output()).toBe('Ran “Save all”.');
});

test('the page’s own state opens the list, moves the highlight, stops the arrows and sets the text', async () => {
  const controlled = await openExample('controlled');
  await controlled.click('.actions button');
  await expect.poll(controlled.active).toBe('São Paulo Guarulhos');
  await controlled.press('ArrowDown');
  expect(await controlled.output()).toBe('open: true (button), highlightedIndex: 3');
  await controlled.press('ArrowDown', 'ArrowDown');
  expect(await controlled.active(), 'the last row').toBe('London Heathrow');
  await controlled.press('Escape');
  expect(await controlled.output()).toBe('open: false (escape), highlightedIndex: -1');
  expect(await controlled.rows()).toEqual([]);

  await controlled.search('heathrow', 'London Heathrow');
  await controlled.press('ArrowDown', 'Enter');
  expect(await controlled.value()).toBe('London (LHR)');
  expect(await controlled.rows()).toEqual([]);
});

test('tags are removed, chosen, made up and ended, and stay once the form has got each', async () => {
  const tags = await openExample('tags');
  await tags.type('');
  await tags.press('Backspace');
  await tags.search('hask', 'Haskell');
  await tags.press('ArrowDown', 'Enter');
  await tags.search('Fortran', 'Add “Fortran”');
  await tags.press('ArrowDown', 'Enter');
  await tags.type('Ada;Forth');
  await tags.press('Tab');
  const all = ['Rust', 'Haskell', 'Fortran', 'Ada', 'Forth'];
  expect(await tags.texts('.suggestible-input-tag')).toEqual(all);

  await tags.click('[type=submit]');
  await expect.poll(tags.output).toBe(`Submitted ${all.join(', ')}`);
  await painted(tags.page);
  expect(await tags.texts('.suggestible-input-tag')).toEqual(all);
});

test('controlled tags follow the page’s state, with their own text and form values', async () => {
  const route = await openExample('controlled-tags');
  await route.search('yyz', 'Pearson');
  await route.press('ArrowDown', 'Enter');
  await route.click('.actions button');
  expect(await route.output()).toBe('Toronto → London → Paris');
  expect(await route.texts('.suggestible-input-tag')).toEqual(['1. YYZ', '2. LGW', '3. CDG']);
  expect(await route.page.$$eval('[name=stop]', (all) => all.map(({ value }) => value))).toEqual([
    'YYZ',
    'LGW',
    'CDG',
  ]);
});
