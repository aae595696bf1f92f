// Lists in which a reading has rivals: names in both scripts, or in both forms of a character.
import { ja, ru, zh } from 'suggestible-input/locales';
import { createRanker } from 'suggestible-input/rank';
import { expect, test } from 'vitest';
import { searchEarly } from '../../src/rank/index.js';

const find = ({ respell }, names, query) =>
  createRanker(names, { respell })
    .search(query, { dropWeak: true })
    .map(({ item }) => item);

test('each form of a character is listed: the better match first, and then the form that was typed', () => {
  expect(find(ja, ['山崎 太郎', '山﨑'], '山崎')).toEqual(['山﨑', '山崎 太郎']);
  expect(find(ja, ['浜田 花', '濱田 実'], '濱田')).toEqual(['濱田 実', '浜田 花']);
  expect(find(zh, ['臺南', '台南', '台南車站'], '台南')).toEqual(['台南', '臺南', '台南車站']);
});

test('the first key waits for the index if it has other forms', () => {
  const names = ['臺', '台中', '台南'];
  expect(searchEarly(names, {}, '台', { limit: 1 })).toHaveLength(1);
  expect(searchEarly(names, { respell: zh.respell }, '台', { limit: 1 })).toBeUndefined();
});

test.each(['rf,tkm usb', 'kabel usb', 'кабель гыи', 'usb rf,tkm'])(
  '%s finds a name in two scripts',
  (query) => expect(find(ru, ['USB hub', 'Кабель HDMI', 'Кабель для USB'], query)[0]).toBe('Кабель для USB'),
);

test('a reading goes before a match inside a word that lacks the punctuation', () => {
  expect(find(ru, ['Photoshop', 'Барнаул', 'Safari'], ',f')).toEqual(['Барнаул', 'Safari']);
});

test('a reading of two letters is not sought inside words', () => {
  expect(find(ru, ['Новгород'], 'go')).toEqual([]);
  expect(find(ru, ['Новгород'], 'gorod')).toEqual(['Новгород']);
});
