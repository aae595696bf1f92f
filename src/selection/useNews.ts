import { useState } from 'react';
import { labelOf, type Held } from './held.js';
import type { ValueMessages } from './messages.js';
import type { Refusal } from './text/judge.js';

/** How many refusals are spoken. All of them are on show. */
const MAX_REFUSALS = 5;

/** With more new values than this, only their number is spoken. */
const MAX_NAMES = 20;

export const describeRefusals = (refused: readonly Refusal[], messages: ValueMessages) =>
  refused.slice(0, MAX_REFUSALS).map(({ text, reason }) => messages.tagRefused(text, reason(messages)));

/** What to say about the last change to several values. */
export function useNews(held: readonly Held[], messages: ValueMessages) {
  const [news, setNews] = useState({ text: '', count: 0 });

  function describe(before: readonly Held[], after: readonly Held[]): string {
    const added = after.slice(before.length).map((one) => labelOf(one, messages));
    const removed = before.length - after.length === 1 && before.find((one, at) => one !== after[at]);
    if (removed) return messages.tagRemoved(labelOf(removed, messages), after.length);
    if (added.length > 0 && added.length <= MAX_NAMES) return messages.tagsAdded(added, after.length);
    return after.length === before.length ? '' : messages.chosenCount(after.length);
  }

  function tell(before: readonly Held[], after: readonly Held[], refused: readonly Refusal[] = []) {
    const text = [describe(before, after), ...describeRefusals(refused, messages)].filter(Boolean).join(' ');
    if (text) setNews({ text, count: after.length });
  }

  // A change that a controlling parent refused is not announced.
  return { text: news.count === held.length ? news.text : '', tell };
}
