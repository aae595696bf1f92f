import { expect, test } from 'vitest';
import { exampleOn, openExample } from './support.js';

test('the basic example fills in a clicked row', async () => {
  const basic = await openExample('basic');
  await basic.search('acai', 'Açaí');
  await basic.click('[role=option]');
  expect(await basic.value()).toBe('Açaí');
});

test('an object gives its class to its row and its fields to onChoose', async () => {
  const objects = await openExample('objects');
  await objects.search('st johns', 'St. John’s');
  expect(await objects.style('[role=option]', 'content', '::after')).toContain('★');
  await objects.press('ArrowDown', 'Enter');
  expect(await objects.output()).toBe('St. John’s is in Newfoundland and Labrador.');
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

test('sections have titles, and the arrows skip a sold-out row', async () => {
  const sections = await openExample('sections');
  await sections.search('', 'Apricot');
  expect(await sections.texts('.suggestible-input-section-title')).toEqual([
    'Aisle: Fruit',
    'Aisle: Vegetables',
    'Aisle: Herbs',
  ]);
  await sections.press('ArrowDown', 'ArrowDown');
  expect(await sections.active()).toBe('Peach');
});

test('a row shows the keywords that it was found by', async () => {
  const keywords = await openExample('keywords');
  await keywords.search('tokyo nrt', 'Narita Tokyo NRT');
  expect(await keywords.texts('.suggestible-input-keyword mark')).toEqual(['Tokyo', 'NRT']);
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

test('the translated example speaks Arabic', async () => {
  const translated = await openExample('translated');
  await translated.click('[aria-label="عرض كل الاقتراحات"]');
  await expect.poll(() => translated.texts('[role=status]')).toEqual(['عدد الاقتراحات: 7']);
});

test('a choice comes back as a recent search after a reload, until it is forgotten', async () => {
  const recent = await openExample('recent');
  await recent.search('mang', 'Mango');
  await recent.press('ArrowDown', 'Enter');
  await recent.page.reload();
  await recent.page.waitForSelector(recent.input);
  await recent.search('', 'Mango');
  await recent.press('ArrowDown', 'Enter');
  expect(await recent.output()).toBe('Searched again for Mango.');

  await recent.press('Escape');
  await recent.click('.actions button');
  await recent.type('');
  expect(await recent.rows()).toEqual([]);
});

test('the switches change how the input behaves', async () => {
  const behaviour = await openExample('behaviour');
  for (const name of ['highlightFirst', 'previewHighlighted', 'chooseOnBlur']) await behaviour.set(name);
  await behaviour.search('ap', 'Apple');
  await behaviour.press('ArrowDown');
  expect(await behaviour.value()).toBe('Apricot');
  await behaviour.press('Tab');
  expect(await behaviour.output()).toBe('Chose Apricot by blur.');
});

test('typing, clearing and choosing each have their callback, and a number opens no list', async () => {
  const callbacks = await openExample('callbacks');
  await callbacks.type('4011');
  expect(await callbacks.output()).toBe('onQueryChange: “4011”');
  expect(await callbacks.texts('.suggestible-input-suggestions')).toEqual([]);
  await callbacks.click('.suggestible-input-clear');
  expect(await callbacks.output()).toBe('onClear');
  await callbacks.search('mang', 'Mango');
  await callbacks.press('ArrowDown', 'Enter');
  expect(await callbacks.output()).toBe('onChoose: Mango');
});

test('an input that appears on demand has the focus and its list', async () => {
  const onDemand = await openExample('on-demand');
  await onDemand.click('.actions button');
  await expect.poll(onDemand.rows).toHaveLength(5);
  await onDemand.press('ArrowDown', 'Enter');
  expect(await onDemand.value()).toBe('C');
});

test('the form submits a chosen time zone, and no other text', async () => {
  const form = await openExample('form');
  await form.type('nowhere');
  await form.press('Enter');
  expect(await form.page.$eval(form.input, (input) => input.validationMessage)).toBe(
    'Choose one of the suggestions.',
  );
  expect(await form.output()).toBe('Nothing submitted yet.');

  await form.click('.suggestible-input-clear');
  await form.search('lisbon', 'Europe/Lisbon');
  await form.press('ArrowDown', 'Enter', 'Enter');
  await expect.poll(form.output).toBe('Submitted zone=Europe/Lisbon');
});

test('the inline list shows without the focus, and Enter runs its best row', async () => {
  const inline = await openExample('inline');
  expect(await inline.rows()).toHaveLength(5);
  await inline.search('split', 'Split editor');
  await inline.press('Enter');
  expect(await inline.output()).toBe('Ran “Split editor”.');
  expect(await inline.rows()).toHaveLength(5);
});

test('only the transparent overlay lets the closing click through', async () => {
  const overlay = await openExample('overlay');
  for (const [mode, clicks] of Object.entries({ dim: 0, block: 0, transparent: 1 })) {
    await overlay.set('overlay', mode);
    await overlay.search('', 'Açaí');
    await overlay.click('.actions button');
    expect(await overlay.rows()).toEqual([]);
    expect(await overlay.texts('.actions button')).toEqual([`Clicks outside: ${clicks}`]);
  }
});

test('a choice can leave other text than its name', async () => {
  const other = await openExample('other-text');
  await other.search('heathrow', 'London Heathrow');
  await other.press('ArrowDown', 'Enter');
  expect(await other.value()).toBe('London (LHR)');
  expect(await other.rows()).toEqual([]);
});

test('the page’s own state opens the list and moves the highlight', async () => {
  const controlled = await openExample('controlled');
  await controlled.click('.actions button');
  await expect.poll(controlled.active).toBe('C++');
  await controlled.press('ArrowDown');
  expect(await controlled.output()).toBe('open: true (button), highlightedIndex: 3');
  await controlled.press('Escape');
  expect(await controlled.output()).toBe('open: false (escape), highlightedIndex: -1');
  expect(await controlled.rows()).toEqual([]);
});

test('the state reducer stops the arrows at the last row', async () => {
  const reducer = await openExample('reducer');
  await reducer.search('ja', 'Java');
  await reducer.press('ArrowDown', 'ArrowDown', 'ArrowDown');
  expect(await reducer.active()).toBe('JavaScript');
});

test('tags are removed, chosen and made up, and the form gets each', async () => {
  const tags = await openExample('tags');
  await tags.type('');
  await tags.press('Backspace');
  await tags.search('hask', 'Haskell');
  await tags.press('ArrowDown', 'Enter');
  await tags.search('Fortran', 'Add “Fortran”');
  await tags.press('ArrowDown', 'Enter');
  await tags.click('[type=submit]');
  await expect.poll(tags.output).toBe('Submitted Rust, Haskell, Fortran');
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

test('a name is completed, a separator and leaving end a tag, and a link leads to its example', async () => {
  const completion = await openExample('completion', 'recipients', 'links', 'recent');
  await completion.search('Vi', 'Victoria');
  expect([await completion.value(), await completion.output()]).toEqual(['Victoria', 'The query is “Vi”.']);
  await completion.press('Tab');

  const recipients = exampleOn(completion.page, 'recipients');
  await recipients.type('al@example.com,grace@example.com');
  await recipients.press('Tab');
  expect(await recipients.texts('.suggestible-input-tag')).toEqual(['al@example.com', 'grace@example.com']);

  const links = exampleOn(completion.page, 'links');
  await links.search('recent', 'Recent searches');
  await links.press('Enter');
  await links.page.waitForSelector('#recent:target');
});
