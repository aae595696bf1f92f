// Random fields, and random things to do to them.
import fc from 'fast-check';
import { stepsFrom } from '../property.js';

const shared = {
  source: fc.constantFrom('array', 'array', 'slow', 'paged'),
  isControlled: fc.boolean(),
  inline: fc.constantFrom(false, false, true),
  closeOnSelect: fc.boolean(),
  creates: fc.constantFrom(false, false, true),
};

const several = {
  start: fc.constantFrom([], [1], [1, 3]),
  max: fc.constantFrom(undefined, undefined, 2, 3),
};

const PROPS = {
  select: { ...shared, start: fc.constantFrom([], [1], [1], [3]), bare: fc.boolean() },
  multiple: { ...shared, ...several, selectAll: fc.boolean(), hasIds: fc.boolean() },
  tags: {
    ...shared,
    ...several,
    allowNew: fc.boolean(),
    highlightFirst: fc.boolean(),
    addOnBlur: fc.boolean(),
    separators: fc.constant(','),
    minQueryLength: fc.constantFrom(0, 1),
  },
};

const word = fc.constantFrom('London', 'lima', 'Oslo', 'os', 'x', 'red', 'blue');

const STEPS = {
  type: [8, word],
  press: [
    12,
    fc.constantFrom('Enter', 'Enter', 'Backspace', 'Backspace', 'Escape', 'ArrowDown', 'ArrowUp', 'Tab'),
  ],
  undo: [2],
  clickInput: [2],
  clickRow: [3, fc.nat(3)],
  click: [4, fc.constantFrom('#outside', '#send', '#restore', '.suggestible-input-clear')],
  answer: [8, fc.boolean()],
  fail: [1, fc.boolean()],
};

const EXTRA_STEPS = {
  select: { paste: [1, word] },
  multiple: { onTag: [3, fc.tuple(fc.constantFrom('remove', 'edit', 'retry'), fc.nat(2))] },
  tags: {
    separate: [5],
    paste: [3, fc.array(word, { minLength: 2, maxLength: 3 }).map((words) => words.join('\n'))],
    onTag: [3, fc.tuple(fc.constantFrom('remove', 'edit', 'retry'), fc.nat(2))],
  },
};

export const FIELDS = Object.keys(PROPS);

export const scriptsFor = (field) =>
  fc.record({
    props: fc.record({ field: fc.constant(field), ...PROPS[field] }),
    steps: stepsFrom({ ...STEPS, ...EXTRA_STEPS[field] }, 25),
  });
