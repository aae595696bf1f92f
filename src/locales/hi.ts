'use client';

import { list, plural } from './grammar.js';
import type { EveryMessage, Locale } from './types.js';

const chosen = (count: number) => plural('hi', count, { one: `${count} चुना गया।`, other: `${count} चुने गए।` });

const messages: EveryMessage = {
  clear: 'मिटाएँ',
  toggle: 'सभी सुझाव दिखाएँ',
  list: 'सुझाव',
  results: (count) => `${count} सुझाव`,
  highlighted: (name, position, count) => `${name}, ${count} में से ${position}`,
  noResults: 'कोई परिणाम नहीं',
  loading: 'लोड हो रहा है…',
  failed: 'सुझाव लोड नहीं हो सके।',
  loadingMore: 'और सुझाव लोड हो रहे हैं…',
  failedMore: 'और सुझाव लोड नहीं हो सके।',
  retry: 'फिर से कोशिश करें',
  retryHint: 'फिर से कोशिश करने के लिए डाउन ऐरो दबाएँ।',
  recent: 'हाल की खोजें',
  removeRecent: 'हटाएँ (Shift+Delete)',
  choiceRequired: 'कोई एक सुझाव चुनें।',
  removeTag: (name) => `${name} हटाएँ`,
  addNew: (text) => `“${text}” जोड़ें`,
  tagsAdded: (names, count) => `${list('hi', names)} को जोड़ा गया। ${chosen(count)}`,
  tagRemoved: (name, count) => `${name} को हटाया गया। ${chosen(count)}`,
  tagsChosen: (names) => `चुने गए: ${list('hi', names)}`,
  maxReached: (max) => `आप अधिकतम ${max} चुन सकते हैं।`,
  tagRequired: 'कम से कम एक चुनें।',
  tagsPending: (texts) => `${list('hi', texts)} की जाँच हो रही है…`,
  tagRefused: (text, reason) => `“${text}” को नहीं जोड़ा गया। ${reason}`,
  editTag: (text) => `${text} में बदलाव करें`,
  retryTag: (text) => `${text} के लिए फिर से कोशिश करें`,
  notListed: 'सूची में नहीं है।',
  notAllowed: 'अनुमति नहीं है।',
  notChecked: 'जाँच नहीं हो सकी।',
  notFinished: 'अधूरा है।',
  isTaken: 'पहले से उपयोग में है।',
  notAnAddress: 'यह ईमेल पता नहीं है।',
  wrongFormat: 'फ़ॉर्मैट गलत है।',
  tooLong: (max) => `अधिकतम ${max} वर्ण।`,
  tooShort: (min) => `कम से कम ${min} वर्ण।`,
  creating: (texts) => `${list('hi', texts)} को बनाया जा रहा है…`,
  notCreated: 'बनाया नहीं जा सका।',
  moreTags: (count) => `+${count}`,
  chosenCount: chosen,
  unknownValue: (value) => `अज्ञात (${value})`,
  create: (text) => `“${text}” बनाएँ`,
  created: (name) => `${name} को बनाया गया।`,
  selectAll: 'सभी चुनें',
};

/** Hindi. */
export const hi: Locale = { messages };
