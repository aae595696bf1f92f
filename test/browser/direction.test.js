import { expect, test } from 'vitest';
import { click, type } from './support/act.js';
import { openScenario } from './support/browser.js';
import { INPUT } from './support/look.js';

/** Each element's characters, as they stand from left to right. */
const drawnIn = (page, selector) =>
  page.$$eval(selector, (elements) =>
    elements.map((element) => {
      const node = document.createTreeWalker(element, NodeFilter.SHOW_TEXT).nextNode();
      const leftOf = (at) => {
        const range = new Range();
        range.setStart(node, at);
        range.setEnd(node, at + 1);
        return [...range.getClientRects()].find(({ width }) => width > 0).left;
      };
      const places = [...node.data].map((character, at) => ({ character, left: leftOf(at) }));
      return places.sort((a, b) => a.left - b.left).reduce((text, { character }) => text + character, '');
    }),
  );

test('in a right-to-left page, rows and tags run the way of their own names', async () => {
  const props = {
    dir: 'rtl',
    minQueryLength: 0,
    suggestions: ['C++', '.NET', 'אב!'],
    defaultValue: ['F#', '.env'],
  };
  const page = await openScenario('tags', 'Tags', props);
  await click(page, INPUT);
  expect(await drawnIn(page, '[role=option]')).toEqual(['C++', '.NET', '!בא']);
  expect(await drawnIn(page, '.suggestible-input-tag')).toEqual(['F#', '.env']);
});

test('so does refused text', async () => {
  const page = await openScenario('tags', 'Tags', { dir: 'rtl', separators: ',' });
  await type(page, 'Q#,Z#,');
  expect(await drawnIn(page, '[data-refused]')).toEqual(['Q#', 'Z#']);
});
