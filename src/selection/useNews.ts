import { useState } from 'react';
import type { Held } from './held.js';
import type { PieceMessages, TagMessages } from './messages.js';
import type { Refusal } from './text/judge.js';

/** How many refusals are spoken. All of them are on show. */
const MAX_SPOKEN = 5;

export const describeRefusals = (refused: readonly Refusal[], { tagRefused }: PieceMessages) =>
  refused.slice(0, MAX_SPOKEN).map(({ text, reason }) => tagRefused(text, reason));

/** What to say about the last change to some values. */
export function useNews(held: readonly Held[], messages: TagMessages & PieceMessages) {
  const [news, setNews] = useState({ text: '', count: 0 });
  return {
    // A change that a controlling parent refused is not announced.
    text: news.count === held.length ? news.text : '',
    tellAdded(added: readonly Held[], count: number, refused: readonly Refusal[] = []) {
      const names = added.map(({ name }) => name);
      const sentences = [
        ...(names.length > 0 ? [messages.tagsAdded(names, count)] : []),
        ...describeRefusals(refused, messages),
      ];
      if (sentences.length > 0) setNews({ text: sentences.join(' '), count });
    },
    tellRemoved: (name: string, count: number) => setNews({ text: messages.tagRemoved(name, count), count }),
  };
}
