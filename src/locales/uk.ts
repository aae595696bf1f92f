'use client';

import { list, plural } from './grammar.js';
import { respell } from './respell/uk.js';
import type { EveryMessage, Locale } from './types.js';

const suggestions = (count: number) =>
  plural('uk', count, { one: `${count} варіант`, few: `${count} варіанти`, other: `${count} варіантів` });
const characters = (count: number) =>
  plural('uk', count, { one: `${count} символ`, few: `${count} символи`, other: `${count} символів` });

const messages: EveryMessage = {
  clear: 'Очистити',
  toggle: 'Показати всі варіанти',
  list: 'Варіанти',
  results: suggestions,
  highlighted: (name, position, count) => `${name}, ${position} з ${count}`,
  noResults: 'Нічого не знайдено',
  loading: 'Завантаження…',
  failed: 'Не вдалося завантажити варіанти.',
  loadingMore: 'Завантаження інших варіантів…',
  failedMore: 'Не вдалося завантажити інші варіанти.',
  retry: 'Повторити',
  retryHint: 'Натисніть стрілку вниз, щоб повторити.',
  recent: 'Нещодавні запити',
  removeRecent: 'Видалити (Shift+Delete)',
  choiceRequired: 'Виберіть один із варіантів.',
  removeTag: (name) => `Видалити: ${name}`,
  addNew: (text) => `Додати «${text}»`,
  tagsAdded: (names, count) => `Додано: ${list('uk', names)}. Вибрано: ${count}.`,
  tagRemoved: (name, count) => `Видалено: ${name}. Вибрано: ${count}.`,
  tagsChosen: (names) => `Вибрано: ${list('uk', names)}`,
  maxReached: (max) => `Максимум варіантів: ${max}.`,
  tagRequired: 'Виберіть щонайменше один варіант.',
  tagsPending: (texts) => `Перевірка: ${list('uk', texts)}…`,
  tagRefused: (text, reason) => `Не вдалося додати «${text}». ${reason}`,
  editTag: (text) => `Змінити: ${text}`,
  retryTag: (text) => `Повторити: ${text}`,
  notListed: 'Немає в списку.',
  notAllowed: 'Не дозволено.',
  notChecked: 'Не вдалося перевірити.',
  notFinished: 'Введення не завершено.',
  isTaken: 'Уже використовується.',
  notAnAddress: 'Це не адреса електронної пошти.',
  wrongFormat: 'Неправильний формат.',
  tooLong: (max) => `Щонайбільше ${characters(max)}.`,
  tooShort: (min) => `Щонайменше ${characters(min)}.`,
  creating: (texts) => `Створення: ${list('uk', texts)}…`,
  notCreated: 'Не вдалося створити.',
  moreTags: (count) => `+${count}`,
  chosenCount: (count) => `Вибрано: ${count}.`,
  unknownValue: (value) => `Невідомо (${value})`,
  create: (text) => `Створити «${text}»`,
  created: (name) => `Створено: ${name}.`,
  selectAll: 'Вибрати все',
};

/** Ukrainian. */
export const uk: Locale = { messages, respell };
