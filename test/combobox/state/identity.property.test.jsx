import { cleanup } from '@testing-library/react';
import fc from 'fast-check';
import { SuggestibleInput, SuggestibleTags } from 'suggestible-input';
import { RecentSearches } from 'suggestible-input/recent';
import { expect, test, vi } from 'vitest';
import { input, options, typeInto } from '../../support/page.jsx';
import { check } from '../../support/property.js';

const NAMES = ['Straße', 'Straße', 'STRASSE', 'strasse', 'Strásse', 'Stra\u0301sse'];

const arrowTo = (user, at) => user.keyboard('{ArrowDown}'.repeat(at + 1));
const thenKey = (key) => async (user, at, rebuild) => {
  await arrowTo(user, at);
  rebuild();
  await user.keyboard(key);
};

/** Each way of choosing the row at an index: its props, and what the user does. */
const WAYS = {
  click: [{}, (user, at) => user.click(options()[at])],
  enter: [{}, thenKey('{Enter}')],
  chooseOnBlur: [{ chooseOnBlur: true }, thenKey('{Tab}')],
  requireChoice: [{ requireChoice: true }, thenKey('{Tab}')],
  preview: [{ requireChoice: true, previewHighlighted: true }, thenKey('{Tab}')],
  outside: [
    { requireChoice: true },
    async (user, at) => (await arrowTo(user, at), user.click(document.body)),
  ],
  tags: [{}, thenKey('{Enter}'), SuggestibleTags],
};

const lists = fc.array(fc.record({ name: fc.constantFrom(...NAMES), weight: fc.nat(2) }), {
  minLength: 2,
  maxLength: 6,
});
const scripts = fc.record({ list: lists, pick: fc.nat(), isSource: fc.boolean(), hasValue: fc.boolean() });

async function open({ list, pick, isSource, hasValue }, props, Component = SuggestibleInput) {
  const onChoose = vi.fn();
  const live = { records: list.map((record, id) => ({ ...record, id })) };
  const suggestions = () => (isSource ? () => live.records : live.records);
  const readers = { getWeight: ({ weight }) => weight, getValue: hasValue ? ({ id }) => id : undefined };
  const all = {
    ...readers,
    ...props,
    suggestions: suggestions(),
    onChoose,
    renderSuggestion: ({ id }) => id,
  };
  const { user, update } = await typeInto('strasse', all, Component);
  const at = pick % list.length;
  /** An array comes again as copies, in the other order. */
  function rebuild() {
    if (!isSource) live.records = live.records.map((record) => ({ ...record })).reverse();
    update({ suggestions: suggestions() });
  }
  const id = Number(options()[at].textContent);
  return { user, at, rebuild, onChoose, wanted: () => live.records.find((record) => record.id === id) };
}

test('among equal names, every way of choosing gives the very object that the user went to', async () => {
  await check(
    fc.asyncProperty(scripts, fc.constantFrom(...Object.keys(WAYS)), async (script, way) => {
      cleanup();
      const [props, choose, Component] = WAYS[way];
      const { user, at, rebuild, onChoose, wanted } = await open(script, props, Component);
      await choose(user, at, rebuild);
      expect(onChoose).toHaveBeenCalledOnce();
      expect(onChoose.mock.calls[0][0]).toBe(wanted());
    }),
    60,
  );
});

test('and so does its recent search', async () => {
  await check(
    fc.asyncProperty(scripts, fc.boolean(), async (script, requireChoice) => {
      cleanup();
      localStorage.clear();
      const recent = new RecentSearches();
      const { user, at, rebuild, onChoose, wanted } = await open(script, { recent, requireChoice });
      await user.click(options()[at]);
      rebuild();
      await user.clear(input());
      await user.keyboard('{ArrowDown}{Enter}');
      expect(onChoose).toHaveBeenCalledTimes(2);
      expect(onChoose.mock.calls[1][0]).toBe(wanted());
    }),
    25,
  );
});
