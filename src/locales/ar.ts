'use client';

import { isolate, list, plural } from './grammar.js';
import { respell } from './respell/ar.js';
import type { EveryMessage, Locale } from './types.js';

const suggestions = (count: number) =>
  plural('ar', count, {
    one: 'اقتراح واحد',
    two: 'اقتراحان',
    few: `${count} اقتراحات`,
    many: `${count} اقتراحًا`,
    other: `${count} اقتراح`,
  });
const characters = (count: number) =>
  plural('ar', count, {
    one: 'حرف واحد',
    two: 'حرفان',
    few: `${count} أحرف`,
    many: `${count} حرفًا`,
    other: `${count} حرف`,
  });

const messages: EveryMessage = {
  clear: 'مسح',
  toggle: 'عرض كل الاقتراحات',
  list: 'الاقتراحات',
  results: suggestions,
  highlighted: (name, position, count) => `${name}، ${position} من ${count}`,
  noResults: 'لا توجد نتائج',
  loading: 'جارٍ التحميل…',
  failed: 'تعذّر تحميل الاقتراحات.',
  loadingMore: 'جارٍ تحميل المزيد…',
  failedMore: 'تعذّر تحميل المزيد من الاقتراحات.',
  retry: 'إعادة المحاولة',
  retryHint: 'اضغط على السهم لأسفل لإعادة المحاولة.',
  recent: 'عمليات البحث الأخيرة',
  removeRecent: 'إزالة (Shift+Delete)',
  choiceRequired: 'اختر أحد الاقتراحات.',
  removeTag: (name) => `إزالة ${name}`,
  addNew: (text) => `إضافة «${isolate(text)}»`,
  tagsAdded: (names, count) => `تمت إضافة ${list('ar', names)}. العناصر المختارة: ${count}.`,
  tagRemoved: (name, count) => `تمت إزالة ${name}. العناصر المختارة: ${count}.`,
  tagsChosen: (names) => `العناصر المختارة: ${list('ar', names)}`,
  maxReached: (max) => `يمكنك اختيار ${max} على الأكثر.`,
  tagRequired: 'اختر عنصرًا واحدًا على الأقل.',
  tagsPending: (texts) => `جارٍ التحقق من ${list('ar', texts)}…`,
  tagRefused: (text, reason) => `لم تتم إضافة «${isolate(text)}». ${reason}`,
  editTag: (text) => `تعديل ${text}`,
  retryTag: (text) => `إعادة المحاولة: ${text}`,
  notListed: 'غير موجود في القائمة.',
  notAllowed: 'غير مسموح به.',
  notChecked: 'تعذّر التحقق.',
  notFinished: 'غير مكتمل.',
  isTaken: 'مستخدم بالفعل.',
  notAnAddress: 'ليس عنوان بريد إلكتروني.',
  wrongFormat: 'التنسيق غير صحيح.',
  tooLong: (max) => `${characters(max)} على الأكثر.`,
  tooShort: (min) => `${characters(min)} على الأقل.`,
  creating: (texts) => `جارٍ إنشاء ${isolate(list('ar', texts))}…`,
  notCreated: 'تعذّر الإنشاء.',
  moreTags: (count) => `+${count}`,
  chosenCount: (count) => `العناصر المختارة: ${count}.`,
  unknownValue: (value) => `غير معروف (${isolate(value)})`,
  create: (text) => `إنشاء «${isolate(text)}»`,
  created: (name) => `تم إنشاء ${name}.`,
  selectAll: 'اختيار الكل',
};

/** Arabic. */
export const ar: Locale = { messages, respell };
