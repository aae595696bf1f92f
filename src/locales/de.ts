'use client';

import { list, plural } from './grammar.js';
import type { EveryMessage, Locale } from './types.js';

const suggestions = (count: number) =>
  plural('de', count, { one: `${count} Vorschlag`, other: `${count} Vorschläge` });

const messages: EveryMessage = {
  clear: 'Leeren',
  toggle: 'Alle Vorschläge anzeigen',
  list: 'Vorschläge',
  results: suggestions,
  highlighted: (name, position, count) => `${name}, ${position} von ${count}`,
  noResults: 'Keine Ergebnisse',
  loading: 'Wird geladen…',
  failed: 'Vorschläge konnten nicht geladen werden.',
  loadingMore: 'Weitere werden geladen…',
  failedMore: 'Weitere Vorschläge konnten nicht geladen werden.',
  retry: 'Erneut versuchen',
  retryHint: 'Mit der Pfeiltaste nach unten erneut versuchen.',
  recent: 'Letzte Suchanfragen',
  removeRecent: 'Entfernen (Umschalt+Entf)',
  choiceRequired: 'Bitte einen der Vorschläge auswählen.',
  removeTag: (name) => `${name} entfernen`,
  addNew: (text) => `„${text}“ hinzufügen`,
  tagsAdded: (names, count) => `${list('de', names)} hinzugefügt. ${count} ausgewählt.`,
  tagRemoved: (name, count) => `${name} entfernt. ${count} ausgewählt.`,
  tagsChosen: (names) => `Ausgewählt: ${list('de', names)}`,
  maxReached: (max) => `Bitte höchstens ${max} auswählen.`,
  tagRequired: 'Bitte mindestens einen Eintrag auswählen.',
  tagsPending: (texts) => `Wird geprüft: ${list('de', texts)}…`,
  tagRefused: (text, reason) => `„${text}“ wurde nicht hinzugefügt. ${reason}`,
  editTag: (text) => `${text} bearbeiten`,
  retryTag: (text) => `Erneut versuchen: ${text}`,
  notListed: 'Nicht in der Liste.',
  notAllowed: 'Nicht erlaubt.',
  notChecked: 'Konnte nicht geprüft werden.',
  notFinished: 'Unvollständig.',
  isTaken: 'Bereits vergeben.',
  notAnAddress: 'Keine E-Mail-Adresse.',
  wrongFormat: 'Falsches Format.',
  tooLong: (max) => `Höchstens ${max} Zeichen.`,
  tooShort: (min) => `Mindestens ${min} Zeichen.`,
  creating: (texts) => `Wird erstellt: ${list('de', texts)}…`,
  notCreated: 'Konnte nicht erstellt werden.',
  moreTags: (count) => `+${count}`,
  chosenCount: (count) => `${count} ausgewählt.`,
  unknownValue: (value) => `Unbekannt (${value})`,
  create: (text) => `„${text}“ erstellen`,
  created: (name) => `${name} erstellt.`,
  selectAll: 'Alle auswählen',
};

/** German. */
export const de: Locale = { messages };
