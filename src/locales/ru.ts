'use client';

import { list, plural } from './grammar.js';
import { respell } from './respell/ru.js';
import type { EveryMessage, Locale } from './types.js';

const suggestions = (count: number) =>
  plural('ru', count, { one: `${count} вариант`, few: `${count} варианта`, other: `${count} вариантов` });
const characters = (count: number) =>
  plural('ru', count, { one: `${count} символа`, other: `${count} символов` });

const messages: EveryMessage = {
  clear: 'Очистить',
  toggle: 'Показать все варианты',
  list: 'Варианты',
  results: suggestions,
  highlighted: (name, position, count) => `${name}, ${position} из ${count}`,
  noResults: 'Ничего не найдено',
  loading: 'Загрузка…',
  failed: 'Не удалось загрузить варианты.',
  loadingMore: 'Загрузка других вариантов…',
  failedMore: 'Не удалось загрузить другие варианты.',
  retry: 'Повторить',
  retryHint: 'Нажмите стрелку вниз, чтобы повторить.',
  recent: 'Недавние запросы',
  removeRecent: 'Удалить (Shift+Delete)',
  choiceRequired: 'Выберите один из вариантов.',
  removeTag: (name) => `Удалить: ${name}`,
  addNew: (text) => `Добавить «${text}»`,
  tagsAdded: (names, count) => `Добавлено: ${list('ru', names)}. Выбрано: ${count}.`,
  tagRemoved: (name, count) => `Удалено: ${name}. Выбрано: ${count}.`,
  tagsChosen: (names) => `Выбрано: ${list('ru', names)}`,
  maxReached: (max) => `Максимум вариантов: ${max}.`,
  tagRequired: 'Выберите хотя бы один вариант.',
  tagsPending: (texts) => `Проверка: ${list('ru', texts)}…`,
  tagRefused: (text, reason) => `Не удалось добавить «${text}». ${reason}`,
  editTag: (text) => `Изменить: ${text}`,
  retryTag: (text) => `Повторить: ${text}`,
  notListed: 'Нет в списке.',
  notAllowed: 'Не разрешено.',
  notChecked: 'Не удалось проверить.',
  notFinished: 'Ввод не завершён.',
  isTaken: 'Уже используется.',
  notAnAddress: 'Это не адрес электронной почты.',
  wrongFormat: 'Неверный формат.',
  tooLong: (max) => `Не более ${characters(max)}.`,
  tooShort: (min) => `Не менее ${characters(min)}.`,
  creating: (texts) => `Создание: ${list('ru', texts)}…`,
  notCreated: 'Не удалось создать.',
  moreTags: (count) => `+${count}`,
  chosenCount: (count) => `Выбрано: ${count}.`,
  unknownValue: (value) => `Неизвестно (${value})`,
  create: (text) => `Создать «${text}»`,
  created: (name) => `Создано: ${name}.`,
  selectAll: 'Выбрать все',
};

/** Russian. */
export const ru: Locale = { messages, respell };
