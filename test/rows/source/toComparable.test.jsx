import { expect, test } from 'vitest';
import { rows, typeInto } from '../../support/page.jsx';

class Token {
  #page;
  constructor(page) {
    this.#page = page;
  }
  get page() {
    return this.#page;
  }
}

const KINDS = [
  ['URLSearchParams', (page) => new URLSearchParams({ page })],
  ['a Set', (page) => new Set([page])],
  ['a Map in an object', (page) => ({ after: new Map([['page', page]]) })],
  ['a BigInt in an array', (page) => [BigInt(page)]],
  ['a RegExp', (page) => new RegExp(`${page}`)],
];
const PRIVATE = ['an instance with private fields', (page) => new Token(page)];
const REUSED = ['one iterator for every page', () => (REUSED.iterator ??= [1, 2, 3].values())];

test.each([...KINDS, PRIVATE, REUSED])('%s is a cursor', async (_, cursorFor) => {
  let page = 0;
  const suggestions = () => ({ items: [`Row ${++page}`], next: page < 4 ? cursorFor(page) : null });
  await typeInto('r{ArrowDown}{ArrowDown}{ArrowDown}{ArrowDown}', { suggestions });
  expect(rows()).toEqual(['Row 1', 'Row 2', 'Row 3', 'Row 4']);
});

test.each([...KINDS, PRIVATE])('%s as sourceKey voids the answers when it differs', async (_, keyFor) => {
  const { update } = await typeInto('a', { suggestions: () => ['Old'], sourceKey: keyFor(1) });
  update({ suggestions: () => ['New'], sourceKey: keyFor(2) });
  expect(rows()).toEqual(['New']);
});

test.each(KINDS)('%s as sourceKey may be new on every render', async (_, keyFor) => {
  const { update } = await typeInto('a', { suggestions: () => ['Old'], sourceKey: keyFor(1) });
  update({ suggestions: () => ['New'], sourceKey: keyFor(1) });
  expect(rows()).toEqual(['Old']);
});
