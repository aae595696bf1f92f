'use client';

import { list } from './grammar.js';
import { respell } from './respell/ko.js';
import type { EveryMessage, Locale } from './types.js';

const messages: EveryMessage = {
  clear: '지우기',
  toggle: '추천 항목 모두 보기',
  list: '추천 항목',
  results: (count) => `추천 항목 ${count}개`,
  highlighted: (name, position, count) => `${name}, ${count}개 중 ${position}번째`,
  noResults: '결과 없음',
  loading: '불러오는 중…',
  failed: '추천 항목을 불러오지 못했습니다.',
  loadingMore: '더 불러오는 중…',
  failedMore: '추천 항목을 더 불러오지 못했습니다.',
  retry: '다시 시도',
  retryHint: '다시 시도하려면 아래쪽 화살표 키를 누르세요.',
  recent: '최근 검색어',
  removeRecent: '삭제 (Shift+Delete)',
  choiceRequired: '추천 항목 중 하나를 선택하세요.',
  removeTag: (name) => `${name} 삭제`,
  addNew: (text) => `“${text}” 추가`,
  tagsAdded: (names, count) => `${list('ko', names)} 추가됨. ${count}개 선택됨.`,
  tagRemoved: (name, count) => `${name} 삭제됨. ${count}개 선택됨.`,
  tagsChosen: (names) => `선택됨: ${list('ko', names)}`,
  maxReached: (max) => `최대 ${max}개까지 선택할 수 있습니다.`,
  tagRequired: '하나 이상 선택하세요.',
  tagsPending: (texts) => `${list('ko', texts)} 확인 중…`,
  tagRefused: (text, reason) => `“${text}” 항목을 추가하지 못했습니다. ${reason}`,
  editTag: (text) => `${text} 수정`,
  retryTag: (text) => `${text} 다시 시도`,
  notListed: '목록에 없습니다.',
  notAllowed: '허용되지 않습니다.',
  notChecked: '확인하지 못했습니다.',
  notFinished: '입력이 끝나지 않았습니다.',
  isTaken: '이미 사용 중입니다.',
  notAnAddress: '이메일 주소가 아닙니다.',
  wrongFormat: '형식이 올바르지 않습니다.',
  tooLong: (max) => `${max}자 이하로 입력하세요.`,
  tooShort: (min) => `${min}자 이상 입력하세요.`,
  creating: (texts) => `${list('ko', texts)} 만드는 중…`,
  notCreated: '만들지 못했습니다.',
  moreTags: (count) => `+${count}`,
  chosenCount: (count) => `${count}개 선택됨.`,
  unknownValue: (value) => `알 수 없음 (${value})`,
  create: (text) => `“${text}” 만들기`,
  created: (name) => `${name} 항목을 만들었습니다.`,
  selectAll: '모두 선택',
};

/** Korean. */
export const ko: Locale = { messages, respell };
