'use client';

import { list } from './grammar.js';
import type { EveryMessage, Locale } from './types.js';

const messages: EveryMessage = {
  clear: 'Temizle',
  toggle: 'Tüm önerileri göster',
  list: 'Öneriler',
  results: (count) => `${count} öneri`,
  highlighted: (name, position, count) => `${name}, ${position}/${count}`,
  noResults: 'Sonuç yok',
  loading: 'Yükleniyor…',
  failed: 'Öneriler yüklenemedi.',
  loadingMore: 'Daha fazlası yükleniyor…',
  failedMore: 'Daha fazla öneri yüklenemedi.',
  retry: 'Yeniden dene',
  retryHint: 'Yeniden denemek için aşağı ok tuşuna basın.',
  recent: 'Son aramalar',
  removeRecent: 'Kaldır (Shift+Delete)',
  choiceRequired: 'Önerilerden birini seçin.',
  removeTag: (name) => `Kaldır: ${name}`,
  addNew: (text) => `“${text}” ekle`,
  tagsAdded: (names, count) => `${list('tr', names)} eklendi. ${count} öğe seçili.`,
  tagRemoved: (name, count) => `${name} kaldırıldı. ${count} öğe seçili.`,
  tagsChosen: (names) => `Seçilenler: ${list('tr', names)}`,
  maxReached: (max) => `En fazla ${max} öğe seçebilirsiniz.`,
  tagRequired: 'En az bir öğe seçin.',
  tagsPending: (texts) => `${list('tr', texts)} kontrol ediliyor…`,
  tagRefused: (text, reason) => `“${text}” eklenmedi. ${reason}`,
  editTag: (text) => `Düzenle: ${text}`,
  retryTag: (text) => `Yeniden dene: ${text}`,
  notListed: 'Listede yok.',
  notAllowed: 'İzin verilmiyor.',
  notChecked: 'Kontrol edilemedi.',
  notFinished: 'Tamamlanmadı.',
  isTaken: 'Zaten kullanılıyor.',
  notAnAddress: 'E-posta adresi değil.',
  wrongFormat: 'Biçim hatalı.',
  tooLong: (max) => `En fazla ${max} karakter.`,
  tooShort: (min) => `En az ${min} karakter.`,
  creating: (texts) => `${list('tr', texts)} oluşturuluyor…`,
  notCreated: 'Oluşturulamadı.',
  moreTags: (count) => `+${count}`,
  chosenCount: (count) => `${count} öğe seçili.`,
  unknownValue: (value) => `Bilinmiyor (${value})`,
  create: (text) => `“${text}” oluştur`,
  created: (name) => `${name} oluşturuldu.`,
  selectAll: 'Tümünü seç',
};

/** Turkish. */
export const tr: Locale = { messages };
