'use client';

import { list, plural } from './grammar.js';
import type { EveryMessage, Locale } from './types.js';

const suggestions = (count: number) =>
  plural('es', count, { one: `${count} sugerencia`, other: `${count} sugerencias` });
const chosen = (count: number) =>
  plural('es', count, { one: `${count} seleccionado.`, other: `${count} seleccionados.` });
const characters = (count: number) =>
  plural('es', count, { one: `${count} carácter`, other: `${count} caracteres` });

const messages: EveryMessage = {
  clear: 'Borrar',
  toggle: 'Mostrar todas las sugerencias',
  list: 'Sugerencias',
  results: suggestions,
  highlighted: (name, position, count) => `${name}, ${position} de ${count}`,
  noResults: 'Sin resultados',
  loading: 'Cargando…',
  failed: 'No se pudieron cargar las sugerencias.',
  loadingMore: 'Cargando más…',
  failedMore: 'No se pudieron cargar más sugerencias.',
  retry: 'Reintentar',
  retryHint: 'Pulsa la flecha hacia abajo para reintentar.',
  recent: 'Búsquedas recientes',
  removeRecent: 'Quitar (Mayús+Supr)',
  choiceRequired: 'Elige una de las sugerencias.',
  removeTag: (name) => `Quitar ${name}`,
  addNew: (text) => `Añadir «${text}»`,
  tagsAdded: (names, count) => `Se ha añadido: ${list('es', names)}. ${chosen(count)}`,
  tagRemoved: (name, count) => `Se ha quitado: ${name}. ${chosen(count)}`,
  tagsChosen: (names) => `Selección: ${list('es', names)}`,
  maxReached: (max) => `Puedes elegir ${max} como máximo.`,
  tagRequired: 'Elige al menos una opción.',
  tagsPending: (texts) => `Comprobando ${list('es', texts)}…`,
  tagRefused: (text, reason) => `No se ha añadido «${text}». ${reason}`,
  editTag: (text) => `Editar ${text}`,
  retryTag: (text) => `Reintentar ${text}`,
  notListed: 'No está en la lista.',
  notAllowed: 'No está permitido.',
  notChecked: 'No se pudo comprobar.',
  notFinished: 'Sin terminar.',
  isTaken: 'Ya está en uso.',
  notAnAddress: 'No es una dirección de correo.',
  wrongFormat: 'Formato incorrecto.',
  tooLong: (max) => `${characters(max)} como máximo.`,
  tooShort: (min) => `${characters(min)} como mínimo.`,
  creating: (texts) => `Creando ${list('es', texts)}…`,
  notCreated: 'No se pudo crear.',
  moreTags: (count) => `+${count}`,
  chosenCount: chosen,
  unknownValue: (value) => `Desconocido (${value})`,
  create: (text) => `Crear «${text}»`,
  created: (name) => `Se ha creado: ${name}.`,
  selectAll: 'Seleccionar todo',
};

/** Spanish. */
export const es: Locale = { messages };
