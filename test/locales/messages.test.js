import * as locales from 'suggestible-input/locales';
import { describe, expect, test } from 'vitest';
import { MESSAGES } from '../../src/combobox/aria/messages.js';
import { VALUE_MESSAGES } from '../../src/selection/messages.js';

const ENGLISH = { ...MESSAGES, ...VALUE_MESSAGES };

const LISTS = { tagsAdded: [['A1', 'B2'], 47], tagsChosen: [['A1', 'B2']] };
const TEXTS = { tagsPending: [['A1', 'B2']], creating: [['A1', 'B2']] };
const ARGUMENTS = {
  ...LISTS,
  ...TEXTS,
  highlighted: ['A1', 13, 47],
  tagRemoved: ['A1', 47],
  tagRefused: ['A1', 'B2'],
};
const TAKE_A_NUMBER = ['results', 'maxReached', 'tooLong', 'tooShort', 'moreTags', 'chosenCount'];

const argumentsOf = (name) => ARGUMENTS[name] ?? (TAKE_A_NUMBER.includes(name) ? [47] : ['A1']);
const say = (messages, name) =>
  typeof ENGLISH[name] === 'function' ? messages[name](...argumentsOf(name)) : messages[name];

test('there are seventeen locales', () => {
  expect(Object.keys(locales).join(' ')).toBe('ar de el es fr he hi it ja ko nl pl pt ru tr uk zh');
});

describe.each(Object.entries(locales))('%s', (code, { messages }) => {
  const names = Object.keys(ENGLISH);

  test('has every message, and no other', () => {
    const kinds = (all) => Object.fromEntries(Object.entries(all).map(([name, it]) => [name, typeof it]));
    expect(kinds(messages)).toEqual(kinds(ENGLISH));
  });

  test('leaves none in English', () => {
    const alike = ['moreTags', ...(code === 'fr' ? ['list', 'results'] : [])];
    const left = names.filter((name) => say(messages, name) === say(ENGLISH, name));
    expect(left.sort()).toEqual(alike.sort());
  });

  test('says every name and number that a message is given', () => {
    for (const name of names.filter((name) => typeof ENGLISH[name] === 'function')) {
      for (const given of argumentsOf(name).flat()) expect(say(messages, name), name).toContain(given);
    }
  });

  test('lists names as its language does', () => {
    const listed = new Intl.ListFormat(code).format(['A1', 'B2']);
    for (const name of Object.keys({ ...LISTS, ...TEXTS })) expect(say(messages, name)).toContain(listed);
  });
});

test.each([
  ['de', { 1: '1 Vorschlag', 2: '2 Vorschläge' }],
  ['ru', { 1: '1 вариант', 3: '3 варианта', 11: '11 вариантов', 21: '21 вариант', 24: '24 варианта' }],
  ['uk', { 2: '2 варіанти', 12: '12 варіантів', 101: '101 варіант' }],
  ['pl', { 1: '1 sugestia', 12: '12 sugestii', 21: '21 sugestii', 22: '22 sugestie' }],
  ['he', { 1: 'הצעה אחת', 2: 'שתי הצעות', 3: '3 הצעות' }],
  ['ar', { 1: 'اقتراح واحد', 2: 'اقتراحان', 3: '3 اقتراحات', 11: '11 اقتراحًا', 100: '100 اقتراح' }],
  ['fr', { 1: '1 suggestion', 1000000: '1000000 suggestions' }],
])('%s counts in its own plurals', (code, forms) => {
  const { results } = locales[code].messages;
  expect(Object.keys(forms).map((count) => results(Number(count)))).toEqual(Object.values(forms));
});

test.each(['ar', 'he'])('in %s, text that is shown in a sentence keeps its own direction', (code) => {
  const { addNew, create, unknownValue, tagRefused, creating } = locales[code].messages;
  const shown = [addNew('C++'), create('C++'), unknownValue('C++'), tagRefused('C++', ''), creating(['C++'])];
  for (const sentence of shown) expect(sentence).toContain('\u2068C++\u2069');
});
