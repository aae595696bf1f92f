'use client';

import { list, plural } from './grammar.js';
import type { EveryMessage, Locale } from './types.js';

const suggestions = (count: number) =>
  plural('it', count, { one: `${count} suggerimento`, other: `${count} suggerimenti` });
const chosen = (count: number) =>
  plural('it', count, { one: `${count} selezionato.`, other: `${count} selezionati.` });
const characters = (count: number) =>
  plural('it', count, { one: `${count} carattere`, other: `${count} caratteri` });

const messages: EveryMessage = {
  clear: 'Cancella',
  toggle: 'Mostra tutti i suggerimenti',
  list: 'Suggerimenti',
  results: suggestions,
  highlighted: (name, position, count) => `${name}, ${position} di ${count}`,
  noResults: 'Nessun risultato',
  loading: 'Caricamento…',
  failed: 'Impossibile caricare i suggerimenti.',
  loadingMore: 'Caricamento di altri risultati…',
  failedMore: 'Impossibile caricare altri suggerimenti.',
  retry: 'Riprova',
  retryHint: 'Premi la freccia giù per riprovare.',
  recent: 'Ricerche recenti',
  removeRecent: 'Rimuovi (Maiusc+Canc)',
  choiceRequired: 'Scegli uno dei suggerimenti.',
  removeTag: (name) => `Rimuovi ${name}`,
  addNew: (text) => `Aggiungi «${text}»`,
  tagsAdded: (names, count) => `Hai aggiunto ${list('it', names)}. ${chosen(count)}`,
  tagRemoved: (name, count) => `Hai rimosso ${name}. ${chosen(count)}`,
  tagsChosen: (names) => `Selezione: ${list('it', names)}`,
  maxReached: (max) => `Puoi sceglierne al massimo ${max}.`,
  tagRequired: 'Scegli almeno un elemento.',
  tagsPending: (texts) => `Verifica di ${list('it', texts)}…`,
  tagRefused: (text, reason) => `«${text}» non è stato aggiunto. ${reason}`,
  editTag: (text) => `Modifica ${text}`,
  retryTag: (text) => `Riprova con ${text}`,
  notListed: 'Non è nell’elenco.',
  notAllowed: 'Non consentito.',
  notChecked: 'Verifica non riuscita.',
  notFinished: 'Non completato.',
  isTaken: 'Già in uso.',
  notAnAddress: 'Non è un indirizzo email.',
  wrongFormat: 'Formato errato.',
  tooLong: (max) => `Al massimo ${characters(max)}.`,
  tooShort: (min) => `Almeno ${characters(min)}.`,
  creating: (texts) => `Creazione di ${list('it', texts)}…`,
  notCreated: 'Creazione non riuscita.',
  moreTags: (count) => `+${count}`,
  chosenCount: chosen,
  unknownValue: (value) => `Sconosciuto (${value})`,
  create: (text) => `Crea «${text}»`,
  created: (name) => `Hai creato ${name}.`,
  selectAll: 'Seleziona tutto',
};

/** Italian. */
export const it: Locale = { messages };
