'use client';

import { list, plural } from './grammar.js';
import { respell } from './respell/el.js';
import type { EveryMessage, Locale } from './types.js';

const suggestions = (count: number) =>
  plural('el', count, { one: `${count} πρόταση`, other: `${count} προτάσεις` });
const chosen = (count: number) =>
  plural('el', count, { one: `${count} επιλογή.`, other: `${count} επιλογές.` });
const characters = (count: number) =>
  plural('el', count, { one: `${count} χαρακτήρας`, other: `${count} χαρακτήρες` });

const messages: EveryMessage = {
  clear: 'Απαλοιφή',
  toggle: 'Εμφάνιση όλων των προτάσεων',
  list: 'Προτάσεις',
  results: suggestions,
  highlighted: (name, position, count) => `${name}, ${position} από ${count}`,
  noResults: 'Κανένα αποτέλεσμα',
  loading: 'Φόρτωση…',
  failed: 'Η φόρτωση προτάσεων απέτυχε.',
  loadingMore: 'Φόρτωση περισσότερων…',
  failedMore: 'Η φόρτωση περισσότερων απέτυχε.',
  retry: 'Επανάληψη',
  retryHint: 'Πατήστε το κάτω βέλος για επανάληψη.',
  recent: 'Πρόσφατες αναζητήσεις',
  removeRecent: 'Αφαίρεση (Shift+Delete)',
  choiceRequired: 'Επιλέξτε μία από τις προτάσεις.',
  removeTag: (name) => `Αφαίρεση: ${name}`,
  addNew: (text) => `Προσθήκη «${text}»`,
  tagsAdded: (names, count) => `Προσθήκη: ${list('el', names)}. ${chosen(count)}`,
  tagRemoved: (name, count) => `Αφαίρεση: ${name}. ${chosen(count)}`,
  tagsChosen: (names) => `Επιλογές: ${list('el', names)}`,
  maxReached: (max) => `Επιλέξτε έως ${max}.`,
  tagRequired: 'Επιλέξτε τουλάχιστον ένα.',
  tagsPending: (texts) => `Έλεγχος: ${list('el', texts)}…`,
  tagRefused: (text, reason) => `Το «${text}» δεν προστέθηκε. ${reason}`,
  editTag: (text) => `Επεξεργασία: ${text}`,
  retryTag: (text) => `Επανάληψη: ${text}`,
  notListed: 'Δεν υπάρχει στη λίστα.',
  notAllowed: 'Δεν επιτρέπεται.',
  notChecked: 'Ο έλεγχος απέτυχε.',
  notFinished: 'Δεν ολοκληρώθηκε.',
  isTaken: 'Χρησιμοποιείται ήδη.',
  notAnAddress: 'Δεν είναι διεύθυνση email.',
  wrongFormat: 'Λάθος μορφή.',
  tooLong: (max) => `Το πολύ ${characters(max)}.`,
  tooShort: (min) => `Τουλάχιστον ${characters(min)}.`,
  creating: (texts) => `Δημιουργία: ${list('el', texts)}…`,
  notCreated: 'Η δημιουργία απέτυχε.',
  moreTags: (count) => `+${count}`,
  chosenCount: chosen,
  unknownValue: (value) => `Άγνωστο (${value})`,
  create: (text) => `Δημιουργία «${text}»`,
  created: (name) => `Δημιουργήθηκε: ${name}.`,
  selectAll: 'Επιλογή όλων',
};

/** Greek. */
export const el: Locale = { messages, respell };
