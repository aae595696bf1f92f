'use client';

import { list, plural } from './grammar.js';
import type { EveryMessage, Locale } from './types.js';

const suggestions = (count: number) =>
  plural('pt', count, { one: `${count} sugestão`, other: `${count} sugestões` });
const chosen = (count: number) =>
  plural('pt', count, { one: `${count} selecionado.`, other: `${count} selecionados.` });
const characters = (count: number) =>
  plural('pt', count, { one: `${count} caractere`, other: `${count} caracteres` });

const messages: EveryMessage = {
  clear: 'Limpar',
  toggle: 'Mostrar todas as sugestões',
  list: 'Sugestões',
  results: suggestions,
  highlighted: (name, position, count) => `${name}, ${position} de ${count}`,
  noResults: 'Nenhum resultado',
  loading: 'Carregando…',
  failed: 'Não foi possível carregar as sugestões.',
  loadingMore: 'Carregando mais…',
  failedMore: 'Não foi possível carregar mais sugestões.',
  retry: 'Tentar novamente',
  retryHint: 'Pressione a seta para baixo para tentar novamente.',
  recent: 'Pesquisas recentes',
  removeRecent: 'Remover (Shift+Delete)',
  choiceRequired: 'Escolha uma das sugestões.',
  removeTag: (name) => `Remover ${name}`,
  addNew: (text) => `Adicionar “${text}”`,
  tagsAdded: (names, count) => `Você adicionou ${list('pt', names)}. ${chosen(count)}`,
  tagRemoved: (name, count) => `Você removeu ${name}. ${chosen(count)}`,
  tagsChosen: (names) => `Seleção: ${list('pt', names)}`,
  maxReached: (max) => `Escolha no máximo ${max}.`,
  tagRequired: 'Escolha pelo menos uma opção.',
  tagsPending: (texts) => `Verificando ${list('pt', texts)}…`,
  tagRefused: (text, reason) => `“${text}” não foi adicionado. ${reason}`,
  editTag: (text) => `Editar ${text}`,
  retryTag: (text) => `Tentar novamente: ${text}`,
  notListed: 'Não está na lista.',
  notAllowed: 'Não permitido.',
  notChecked: 'Não foi possível verificar.',
  notFinished: 'Incompleto.',
  isTaken: 'Já está em uso.',
  notAnAddress: 'Não é um endereço de e-mail.',
  wrongFormat: 'Formato incorreto.',
  tooLong: (max) => `No máximo ${characters(max)}.`,
  tooShort: (min) => `No mínimo ${characters(min)}.`,
  creating: (texts) => `Criando ${list('pt', texts)}…`,
  notCreated: 'Não foi possível criar.',
  moreTags: (count) => `+${count}`,
  chosenCount: chosen,
  unknownValue: (value) => `Desconhecido (${value})`,
  create: (text) => `Criar “${text}”`,
  created: (name) => `Você criou ${name}.`,
  selectAll: 'Selecionar tudo',
};

/** Portuguese, as it is written in Brazil. */
export const pt: Locale = { messages };
