'use client';

import { list, plural } from './grammar.js';
import type { EveryMessage, Locale } from './types.js';

const suggestions = (count: number) =>
  plural('nl', count, { one: `${count} suggestie`, other: `${count} suggesties` });
const characters = (count: number) =>
  plural('nl', count, { one: `${count} teken`, other: `${count} tekens` });

const messages: EveryMessage = {
  clear: 'Wissen',
  toggle: 'Alle suggesties tonen',
  list: 'Suggesties',
  results: suggestions,
  highlighted: (name, position, count) => `${name}, ${position} van ${count}`,
  noResults: 'Geen resultaten',
  loading: 'Laden…',
  failed: 'Kan de suggesties niet laden.',
  loadingMore: 'Meer suggesties worden geladen…',
  failedMore: 'Kan geen extra suggesties laden.',
  retry: 'Opnieuw proberen',
  retryHint: 'Druk op pijl-omlaag om het opnieuw te proberen.',
  recent: 'Recente zoekopdrachten',
  removeRecent: 'Verwijderen (Shift+Delete)',
  choiceRequired: 'Kies een van de suggesties.',
  removeTag: (name) => `${name} verwijderen`,
  addNew: (text) => `‘${text}’ toevoegen`,
  tagsAdded: (names, count) => `${list('nl', names)} toegevoegd. ${count} gekozen.`,
  tagRemoved: (name, count) => `${name} verwijderd. ${count} gekozen.`,
  tagsChosen: (names) => `Gekozen: ${list('nl', names)}`,
  maxReached: (max) => `Kies er maximaal ${max}.`,
  tagRequired: 'Kies er minstens één.',
  tagsPending: (texts) => `Bezig met controleren van ${list('nl', texts)}…`,
  tagRefused: (text, reason) => `‘${text}’ is niet toegevoegd. ${reason}`,
  editTag: (text) => `${text} bewerken`,
  retryTag: (text) => `${text} opnieuw proberen`,
  notListed: 'Staat niet in de lijst.',
  notAllowed: 'Niet toegestaan.',
  notChecked: 'Kon niet worden gecontroleerd.',
  notFinished: 'Niet voltooid.',
  isTaken: 'Al in gebruik.',
  notAnAddress: 'Geen e-mailadres.',
  wrongFormat: 'Onjuiste notatie.',
  tooLong: (max) => `Maximaal ${characters(max)}.`,
  tooShort: (min) => `Minimaal ${characters(min)}.`,
  creating: (texts) => `Bezig met aanmaken van ${list('nl', texts)}…`,
  notCreated: 'Kon niet worden aangemaakt.',
  moreTags: (count) => `+${count}`,
  chosenCount: (count) => `${count} gekozen.`,
  unknownValue: (value) => `Onbekend (${value})`,
  create: (text) => `‘${text}’ aanmaken`,
  created: (name) => `${name} aangemaakt.`,
  selectAll: 'Alles selecteren',
};

/** Dutch. */
export const nl: Locale = { messages };
