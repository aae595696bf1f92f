// The app's bugs stay the app's.
import { cleanup } from '@testing-library/react';
import fc from 'fast-check';
import { SuggestibleInput, SuggestibleSelect, SuggestibleTags } from 'suggestible-input';
import { expect, test, vi } from 'vitest';
import { button, input, options, outside, rows, setup, typeInto } from '../support/page.jsx';
import { check, stepsFrom } from '../support/property.js';
import { createServer } from '../support/server.js';
import { takeWarnings } from '../support/setup.js';
import { tags } from '../support/tags.jsx';

const PEOPLE = ['Ann', 'Anna', 'Bo'].map((name, id) => ({ id, user: { name } }));
const getName = ({ user }) => user.name;

const CALLBACKS = {
  getName,
  getValue: ({ id }) => id,
  getKeywords: () => 'staff',
  getWeight: () => 1,
  getSection: () => 'People',
  isDisabled: () => false,
  shouldSuggest: () => true,
  stateReducer: (_, { changes }) => changes,
  ...Object.fromEntries(
    'Choose Change Clear OpenChange HighlightChange QueryChange SourceError KeyDown Focus Blur'
      .split(' ')
      .map((event) => [`on${event}`, () => {}]),
  ),
};

const FIELDS = {
  input: [SuggestibleInput, { requireChoice: true, highlightFirst: true }],
  select: [SuggestibleSelect, { onValueChange() {} }],
  tags: [SuggestibleTags, { onValueChange() {}, highlightFirst: true }],
};

/** Collects what is reported as uncaught. */
function catchReports() {
  const reported = [];
  vi.stubGlobal('reportError', (error) => reported.push(error));
  return reported;
}

async function play(field, { culprit, from, times, isSource, steps }) {
  const [Field, own] = FIELDS[field];
  const props = { ...CALLBACKS, ...own };
  const callback = props[culprit];
  let calls = 0;
  props[culprit] = (...given) => {
    if (++calls > from && calls <= from + times) throw new Error('bug');
    return callback(...given);
  };
  const reported = catchReports();
  const server = createServer();
  const { user, submits } = setup(
    { ...props, suggestions: isSource ? server.source : PEOPLE, debounce: 0 },
    Field,
  );
  const element = input();

  const STEPS = {
    async type(text) {
      if (document.activeElement !== input()) await user.click(input());
      await user.keyboard(text);
      expect(input().value.slice(-text.length)).toBe(text);
    },
    press: (key) => document.activeElement === input() && user.keyboard(`{${key}}`),
    click: (index) => options()[index] && user.click(options()[index]),
    answer: () => server.underWay()[0]?.answer(PEOPLE),
    fail: () => server.underWay()[0]?.fail(),
  };
  for (const [step, argument] of steps) await STEPS[step](argument);
  while (server.underWay().length > 0) await STEPS.answer();
  expect(input()).toBe(element);

  for (let turn = 0; turn < 2; turn++) await user.click(button('Clear'));
  const before = submits.length;
  await user.click(button('Send'));
  await outside(() => {});
  expect(submits).toHaveLength(before + 1);
  const told = [...reported, ...takeWarnings()].join();
  expect(told.includes('bug'), 'the error is told of').toBe(calls > from);
}

test.each(Object.keys(FIELDS))(
  'whichever callback of the %s throws, it keeps its text and its form can be sent',
  (field) => {
    const own = Object.keys(FIELDS[field][1]).filter((name) => name.startsWith('on'));
    const scripts = fc.record({
      culprit: fc.constantFrom(...Object.keys(CALLBACKS), ...own, ...own),
      from: fc.nat(6),
      times: fc.constantFrom(1, Infinity),
      isSource: fc.boolean(),
      steps: stepsFrom(
        {
          type: [4, fc.constantFrom('an', 'Bo')],
          press: [5, fc.constantFrom('Enter', 'Enter', 'ArrowDown', 'Escape', 'Tab')],
          click: [1, fc.nat(1)],
          answer: [4],
          fail: [1],
        },
        10,
      ),
    });
    return check(
      fc.asyncProperty(scripts, (script) => play(field, script).finally(cleanup)),
      40,
    );
  },
);

test.each(['getName', 'getValue', 'getKeywords', 'getWeight', 'getSection', 'isDisabled', 'getHref'])(
  'an entry that %s throws on is skipped, with one warning that names it',
  async (getter) => {
    const suggestions = [{ name: 'Ann', user: { name: 'Ann' } }, { name: 'Anna' }];
    const read = getter === 'getName' ? getName : (entry) => void getName(entry);
    await typeInto('ann', { suggestions, requireChoice: true, [getter]: read });
    expect(rows()).toEqual(['Ann']);
    expect(takeWarnings().filter((warning) => warning.includes('threw'))).toEqual([
      expect.stringContaining(getter),
    ]);
  },
);

test('an onValueChange that throws after an Enter that waited is reported, and the tag is added', async () => {
  const [server, reported, error] = [createServer(), catchReports(), new Error('bug')];
  const onValueChange = () => {
    throw error;
  };
  await typeInto(
    'b{Enter}',
    { suggestions: server.source, highlightFirst: true, onValueChange },
    SuggestibleTags,
  );
  await server.last().answer(['Bo']);
  expect([tags(), reported]).toEqual([['Bo'], [error]]);
});

test('a message that throws gives way to the default', async () => {
  const reported = catchReports();
  const removeTag = (name) => name.missing.field;
  setup({ defaultValue: ['Fig'], messages: { removeTag } }, SuggestibleTags);
  expect([button('Remove Fig').className, reported[0].name]).toEqual([
    'suggestible-input-tag-remove',
    'TypeError',
  ]);
});
