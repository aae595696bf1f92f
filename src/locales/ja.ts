'use client';

import { list } from './grammar.js';
import { respell } from './respell/ja.js';
import type { EveryMessage, Locale } from './types.js';

const messages: EveryMessage = {
  clear: 'クリア',
  toggle: 'すべての候補を表示',
  list: '候補',
  results: (count) => `${count}件の候補`,
  highlighted: (name, position, count) => `${name}、${count}件中${position}件目`,
  noResults: '該当する候補はありません',
  loading: '読み込み中…',
  failed: '候補を読み込めませんでした。',
  loadingMore: '続きを読み込み中…',
  failedMore: '続きを読み込めませんでした。',
  retry: '再試行',
  retryHint: '下矢印キーで再試行します。',
  recent: '最近の検索',
  removeRecent: '削除 (Shift+Delete)',
  choiceRequired: '候補から選択してください。',
  removeTag: (name) => `${name}を削除`,
  addNew: (text) => `「${text}」を追加`,
  tagsAdded: (names, count) => `${list('ja', names)}を追加しました。${count}件選択中。`,
  tagRemoved: (name, count) => `${name}を削除しました。${count}件選択中。`,
  tagsChosen: (names) => `選択中: ${list('ja', names)}`,
  maxReached: (max) => `選択できるのは${max}件までです。`,
  tagRequired: '1件以上選択してください。',
  tagsPending: (texts) => `${list('ja', texts)}を確認中…`,
  tagRefused: (text, reason) => `「${text}」を追加できませんでした。${reason}`,
  editTag: (text) => `${text}を編集`,
  retryTag: (text) => `${text}を再試行`,
  notListed: '候補にありません。',
  notAllowed: '許可されていません。',
  notChecked: '確認できませんでした。',
  notFinished: '入力の途中です。',
  isTaken: 'すでに使用されています。',
  notAnAddress: 'メールアドレスではありません。',
  wrongFormat: '形式が正しくありません。',
  tooLong: (max) => `${max}文字以内で入力してください。`,
  tooShort: (min) => `${min}文字以上で入力してください。`,
  creating: (texts) => `${list('ja', texts)}を作成中…`,
  notCreated: '作成できませんでした。',
  moreTags: (count) => `+${count}`,
  chosenCount: (count) => `${count}件選択中。`,
  unknownValue: (value) => `不明 (${value})`,
  create: (text) => `「${text}」を作成`,
  created: (name) => `${name}を作成しました。`,
  selectAll: 'すべて選択',
};

/** Japanese. */
export const ja: Locale = { messages, respell };
