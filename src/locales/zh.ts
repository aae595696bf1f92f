'use client';

import { list } from './grammar.js';
import { respell } from './respell/zh.js';
import type { EveryMessage, Locale } from './types.js';

const messages: EveryMessage = {
  clear: '清除',
  toggle: '显示所有建议',
  list: '建议',
  results: (count) => `${count} 条建议`,
  highlighted: (name, position, count) => `${name}，第 ${position} 项，共 ${count} 项`,
  noResults: '无结果',
  loading: '正在加载…',
  failed: '无法加载建议。',
  loadingMore: '正在加载更多…',
  failedMore: '无法加载更多建议。',
  retry: '重试',
  retryHint: '按向下箭头键重试。',
  recent: '最近搜索',
  removeRecent: '移除 (Shift+Delete)',
  choiceRequired: '请从建议中选择一项。',
  removeTag: (name) => `移除${name}`,
  addNew: (text) => `添加“${text}”`,
  tagsAdded: (names, count) => `已添加${list('zh', names)}。已选择 ${count} 项。`,
  tagRemoved: (name, count) => `已移除${name}。已选择 ${count} 项。`,
  tagsChosen: (names) => `已选择：${list('zh', names)}`,
  maxReached: (max) => `最多可选择 ${max} 项。`,
  tagRequired: '请至少选择一项。',
  tagsPending: (texts) => `正在检查${list('zh', texts)}…`,
  tagRefused: (text, reason) => `未添加“${text}”。${reason}`,
  editTag: (text) => `编辑${text}`,
  retryTag: (text) => `重试${text}`,
  notListed: '不在列表中。',
  notAllowed: '不允许添加。',
  notChecked: '无法检查。',
  notFinished: '尚未输入完。',
  isTaken: '已被使用。',
  notAnAddress: '不是电子邮件地址。',
  wrongFormat: '格式不正确。',
  tooLong: (max) => `最多 ${max} 个字符。`,
  tooShort: (min) => `至少 ${min} 个字符。`,
  creating: (texts) => `正在创建${list('zh', texts)}…`,
  notCreated: '无法创建。',
  moreTags: (count) => `+${count}`,
  chosenCount: (count) => `已选择 ${count} 项。`,
  unknownValue: (value) => `未知（${value}）`,
  create: (text) => `创建“${text}”`,
  created: (name) => `已创建${name}。`,
  selectAll: '全选',
};

/** Chinese, in simplified characters. */
export const zh: Locale = { messages, respell };
