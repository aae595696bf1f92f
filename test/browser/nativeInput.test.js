// Where the component must agree with what the browser itself does to an input.
import { describe, expect, test } from 'vitest';
import { COMPONENTS, listScrollOf, openField, scrollToEnd, stops } from './sources/support.js';
import { click, paste, press, search, type } from './support/act.js';
import { isFirefox, isWebKit } from './support/browser.js';
import { highlightOf, INPUT, isOpen, painted, ROW, takeLog, textOf } from './support/look.js';

const suggestions = ['San Francisco', 'Oslo', 'Ottawa'];

describe.each([
  ['', {}],
  [', in a controlled input', { isControlled: true }],
  [', though a handler moves the focus', { movesFocus: true }],
])('blur and change carry the text that stays%s', (_, props) => {
  test.each([
    ['requireChoice drops stray text', { requireChoice: true }, 'zzz', ''],
    ['requireChoice mends the case', { requireChoice: true }, 'oslo', 'Oslo'],
    ['chooseOnBlur fills in a row', { chooseOnBlur: true, highlightFirst: true }, 'ott', 'Ottawa'],
  ])('when %s', async (_, rule, typed, kept) => {
    const page = await openField({ suggestions, ...rule, ...props }, 'Watched');
    await type(page, typed);
    await click(page, '#after');
    const log = await takeLog(page);
    expect(await textOf(page)).toBe(kept);
    expect(log.filter((line) => line !== `native change ${kept}`)).toEqual([`blur ${kept}`]);
    if (kept) expect(log).toContain(`native change ${kept}`);
  });
});

test.each([false, true])('maxLength does not cut a choice (controlled: %s)', async (isControlled) => {
  const page = await openField({ suggestions, maxLength: 6, isControlled });
  await search(page, 'san');
  await press(page, 'ArrowDown', 'Enter');
  expect(await textOf(page)).toBe('San Francisco');
  await type(page, 'x');
  expect(await textOf(page)).toBe('San Francisco');
});

test('a choice that is longer than maxLength stops the form until it is shortened', async () => {
  const page = await openField({ suggestions, maxLength: 5 });
  await search(page, 'ott');
  await press(page, 'ArrowDown', 'Enter');
  await takeLog(page);
  await press(page, 'Enter');
  expect(await takeLog(page)).toEqual([]);
  await press(page, 'Backspace', 'Enter');
  expect(await takeLog(page)).toEqual(['submit via=button&stop=Ottaw']);
});

test('tags that stay open keep their scroll after a low row is chosen, and the keys go on from it', async () => {
  const page = await openField({
    component: 'Tags',
    suggestions: stops(1, 60),
    maxSuggestions: 60,
    minQueryLength: 0,
    closeOnSelect: false,
  });
  await search(page, '');
  await press(page, ...Array(8).fill('PageDown'));
  const position = Number((await highlightOf(page)).slice(5));
  const scroll = await listScrollOf(page);
  expect(scroll).toBeGreaterThan(500);
  await press(page, 'Enter');
  expect(await takeLog(page)).toEqual([`value Stop ${position}`]);
  expect(await listScrollOf(page)).toBe(scroll);
  await press(page, 'ArrowDown');
  expect([1, 2].map((step) => `Stop ${position + step}`)).toContain(await highlightOf(page));

  await scrollToEnd(page);
  const end = await listScrollOf(page);
  await click(page, `${ROW}:nth-last-child(3)`);
  expect(await takeLog(page)).toEqual([`value Stop ${position},Stop 58`]);
  expect(end - (await listScrollOf(page))).toBeLessThan(50);
});

test('typing the only letter over itself opens the list, and so does a spelling correction', async () => {
  const page = await openField({ suggestions });
  await search(page, 'o');
  await press(page, 'Escape', 'Control+a', 'o');
  expect(await isOpen(page)).toBe(true);

  // No driver can reach the spelling menu, so this sends the events that browsers send for it.
  await press(page, 'Escape');
  await page.$eval(INPUT, (input) => {
    const init = { inputType: 'insertReplacementText', bubbles: true };
    input.dispatchEvent(new InputEvent('beforeinput', init));
    input.setRangeText('oslo', 0, 1, 'end');
    input.dispatchEvent(new InputEvent('input', init));
  });
  await painted(page);
  expect(await isOpen(page)).toBe(true);
});

test('a paste into tags of type email replaces the selection, which that type does not reveal', async () => {
  const page = await openField({ component: 'Tags', type: 'email', suggestions: [], allowNew: true });
  await paste(page, 'ada@example.com, alan@example.com');
  await type(page, 'stray');
  await press(page, 'Control+a', 'Control+v');
  expect([await textOf(page), await takeLog(page)]).toEqual(['', ['value ada@example.com,alan@example.com']]);
});

const NAMES = {
  blocks: 'City Where you live',
  inline: 'City of birth',
  hidden: 'Town',
  alternatives: 'Home city required',
  generated: 'City (optional)',
  changing: 'City near you',
};

/** Opens the list inside a kind of label. */
async function openInLabel(component, kind) {
  const defaultValue = component === 'Tags' ? ['Oslo'] : 'Oslo';
  const page = await openField({ kind, component, defaultValue }, 'Labels');
  await page.focus(INPUT);
  await press(page, 'Control+a', 'o');
  return page;
}

async function expectBothNamed(page, name) {
  for (const role of ['textbox', 'combobox']) {
    expect(await page.$$(`::-p-aria([name="${name}"][role="${role}"])`), `${role} ${name}`).toHaveLength(1);
  }
}

describe.each(COMPONENTS)('in a wrapping label the %s', (component) => {
  test.for(Object.keys(NAMES))('has the name of a plain input: %s', async (kind, { skip }) => {
    skip(isFirefox && kind !== 'blocks', 'Firefox’s driver takes many seconds to tell each name.');
    skip(isWebKit && kind === 'inline', 'WebKit gives even a plain input another name across a line break.');
    await expectBothNamed(await openInLabel(component, kind), NAMES[kind]);
  });

  test.skipIf(isFirefox)('follows the label as it changes', async () => {
    const page = await openInLabel(component, 'changing');
    for (const [name, change] of [
      ['City far away', { textContent: 'far away' }],
      ['City', { hidden: true }],
    ]) {
      await page.$$eval(
        '.note',
        (notes, change) => notes.forEach((note) => Object.assign(note, change)),
        change,
      );
      await painted(page);
      await expectBothNamed(page, name);
    }
  });
});
