'use client';

import { list, plural } from './grammar.js';
import type { EveryMessage, Locale } from './types.js';

const suggestions = (count: number) =>
  plural('fr', count, { one: `${count} suggestion`, other: `${count} suggestions` });
const chosen = (count: number) =>
  plural('fr', count, { one: `${count} élément choisi.`, other: `${count} éléments choisis.` });
const characters = (count: number) =>
  plural('fr', count, { one: `${count} caractère`, other: `${count} caractères` });

const messages: EveryMessage = {
  clear: 'Effacer',
  toggle: 'Afficher toutes les suggestions',
  list: 'Suggestions',
  results: suggestions,
  highlighted: (name, position, count) => `${name}, ${position} sur ${count}`,
  noResults: 'Aucun résultat',
  loading: 'Chargement…',
  failed: 'Impossible de charger les suggestions.',
  loadingMore: 'Chargement de la suite…',
  failedMore: 'Impossible de charger d’autres suggestions.',
  retry: 'Réessayer',
  retryHint: 'Appuyez sur la flèche vers le bas pour réessayer.',
  recent: 'Recherches récentes',
  removeRecent: 'Supprimer (Maj+Suppr)',
  choiceRequired: 'Choisissez l’une des suggestions.',
  removeTag: (name) => `Retirer ${name}`,
  addNew: (text) => `Ajouter «\u00a0${text}\u00a0»`,
  tagsAdded: (names, count) => `Ajout\u00a0: ${list('fr', names)}. ${chosen(count)}`,
  tagRemoved: (name, count) => `Suppression\u00a0: ${name}. ${chosen(count)}`,
  tagsChosen: (names) => `Sélection\u00a0: ${list('fr', names)}`,
  maxReached: (max) => `Vous pouvez en choisir ${max} au maximum.`,
  tagRequired: 'Choisissez au moins un élément.',
  tagsPending: (texts) => `Vérification en cours\u00a0: ${list('fr', texts)}…`,
  tagRefused: (text, reason) => `«\u00a0${text}\u00a0» n’a pas été ajouté. ${reason}`,
  editTag: (text) => `Modifier ${text}`,
  retryTag: (text) => `Réessayer d’ajouter ${text}`,
  notListed: 'Absent de la liste.',
  notAllowed: 'Non autorisé.',
  notChecked: 'Vérification impossible.',
  notFinished: 'Saisie inachevée.',
  isTaken: 'Déjà utilisé.',
  notAnAddress: 'Ce n’est pas une adresse e-mail.',
  wrongFormat: 'Format incorrect.',
  tooLong: (max) => `${characters(max)} au maximum.`,
  tooShort: (min) => `${characters(min)} au minimum.`,
  creating: (texts) => `Création en cours\u00a0: ${list('fr', texts)}…`,
  notCreated: 'Création impossible.',
  moreTags: (count) => `+${count}`,
  chosenCount: chosen,
  unknownValue: (value) => `Inconnu (${value})`,
  create: (text) => `Créer «\u00a0${text}\u00a0»`,
  created: (name) => `Élément créé\u00a0: ${name}.`,
  selectAll: 'Tout sélectionner',
};

/** French. */
export const fr: Locale = { messages };
