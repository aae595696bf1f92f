'use client';

import { isolate, list, plural } from './grammar.js';
import { respell } from './respell/he.js';
import type { EveryMessage, Locale } from './types.js';

const suggestions = (count: number) =>
  plural('he', count, { one: 'הצעה אחת', two: 'שתי הצעות', other: `${count} הצעות` });
const chosen = (count: number) =>
  plural('he', count, { one: 'נבחר פריט אחד.', other: `נבחרו ${count} פריטים.` });
const characters = (count: number) => plural('he', count, { one: 'תו אחד', other: `${count} תווים` });

const messages: EveryMessage = {
  clear: 'ניקוי',
  toggle: 'הצגת כל ההצעות',
  list: 'הצעות',
  results: suggestions,
  highlighted: (name, position, count) => `${name}, ${position} מתוך ${count}`,
  noResults: 'אין תוצאות',
  loading: 'בטעינה…',
  failed: 'לא ניתן לטעון הצעות.',
  loadingMore: 'הצעות נוספות בטעינה…',
  failedMore: 'לא ניתן לטעון הצעות נוספות.',
  retry: 'ניסיון חוזר',
  retryHint: 'לניסיון חוזר יש להקיש על החץ למטה.',
  recent: 'חיפושים אחרונים',
  removeRecent: 'הסרה (Shift+Delete)',
  choiceRequired: 'יש לבחור אחת מההצעות.',
  removeTag: (name) => `הסרת ${name}`,
  addNew: (text) => `הוספת "${isolate(text)}"`,
  tagsAdded: (names, count) => `הוספת את ${list('he', names)}. ${chosen(count)}`,
  tagRemoved: (name, count) => `הסרת את ${name}. ${chosen(count)}`,
  tagsChosen: (names) => `הבחירה: ${list('he', names)}`,
  maxReached: (max) => `ניתן לבחור ${max} לכל היותר.`,
  tagRequired: 'יש לבחור פריט אחד לפחות.',
  tagsPending: (texts) => `בבדיקה: ${list('he', texts)}…`,
  tagRefused: (text, reason) => `הפריט "${isolate(text)}" לא נוסף. ${reason}`,
  editTag: (text) => `עריכת ${text}`,
  retryTag: (text) => `ניסיון חוזר: ${text}`,
  notListed: 'לא ברשימה.',
  notAllowed: 'לא מותר.',
  notChecked: 'לא ניתן לבדוק.',
  notFinished: 'לא הושלם.',
  isTaken: 'כבר בשימוש.',
  notAnAddress: 'זו לא כתובת אימייל.',
  wrongFormat: 'פורמט שגוי.',
  tooLong: (max) => `${characters(max)} לכל היותר.`,
  tooShort: (min) => `${characters(min)} לפחות.`,
  creating: (texts) => `ביצירה: ${isolate(list('he', texts))}…`,
  notCreated: 'לא ניתן ליצור.',
  moreTags: (count) => `+${count}`,
  chosenCount: chosen,
  unknownValue: (value) => `לא ידוע (${isolate(value)})`,
  create: (text) => `יצירת "${isolate(text)}"`,
  created: (name) => `נוצר: ${name}.`,
  selectAll: 'בחירת הכול',
};

/** Hebrew. */
export const he: Locale = { messages, respell };
