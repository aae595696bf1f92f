'use client';

import { list, plural } from './grammar.js';
import type { EveryMessage, Locale } from './types.js';

const suggestions = (count: number) =>
  plural('pl', count, { one: `${count} sugestia`, few: `${count} sugestie`, other: `${count} sugestii` });
const characters = (count: number) =>
  plural('pl', count, { one: `${count} znak`, few: `${count} znaki`, other: `${count} znaków` });

const messages: EveryMessage = {
  clear: 'Wyczyść',
  toggle: 'Pokaż wszystkie sugestie',
  list: 'Sugestie',
  results: suggestions,
  highlighted: (name, position, count) => `${name}, ${position} z ${count}`,
  noResults: 'Brak wyników',
  loading: 'Wczytywanie…',
  failed: 'Nie udało się wczytać sugestii.',
  loadingMore: 'Wczytywanie kolejnych…',
  failedMore: 'Nie udało się wczytać kolejnych sugestii.',
  retry: 'Ponów',
  retryHint: 'Naciśnij strzałkę w dół, aby ponowić.',
  recent: 'Ostatnie wyszukiwania',
  removeRecent: 'Usuń (Shift+Delete)',
  choiceRequired: 'Wybierz jedną z sugestii.',
  removeTag: (name) => `Usuń: ${name}`,
  addNew: (text) => `Dodaj „${text}”`,
  tagsAdded: (names, count) => `Dodano: ${list('pl', names)}. Wybrano: ${count}.`,
  tagRemoved: (name, count) => `Usunięto: ${name}. Wybrano: ${count}.`,
  tagsChosen: (names) => `Wybrano: ${list('pl', names)}`,
  maxReached: (max) => `Maksymalna liczba pozycji: ${max}.`,
  tagRequired: 'Wybierz co najmniej jedną pozycję.',
  tagsPending: (texts) => `Sprawdzanie: ${list('pl', texts)}…`,
  tagRefused: (text, reason) => `Nie dodano „${text}”. ${reason}`,
  editTag: (text) => `Edytuj: ${text}`,
  retryTag: (text) => `Ponów: ${text}`,
  notListed: 'Nie ma na liście.',
  notAllowed: 'Niedozwolone.',
  notChecked: 'Nie udało się sprawdzić.',
  notFinished: 'Niedokończone.',
  isTaken: 'Już w użyciu.',
  notAnAddress: 'To nie jest adres e-mail.',
  wrongFormat: 'Nieprawidłowy format.',
  tooLong: (max) => `Najwyżej ${characters(max)}.`,
  tooShort: (min) => `Co najmniej ${characters(min)}.`,
  creating: (texts) => `Tworzenie: ${list('pl', texts)}…`,
  notCreated: 'Nie udało się utworzyć.',
  moreTags: (count) => `+${count}`,
  chosenCount: (count) => `Wybrano: ${count}.`,
  unknownValue: (value) => `Nieznana wartość (${value})`,
  create: (text) => `Utwórz „${text}”`,
  created: (name) => `Utworzono: ${name}.`,
  selectAll: 'Zaznacz wszystko',
};

/** Polish. */
export const pl: Locale = { messages };
