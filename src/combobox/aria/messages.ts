import { attempt } from '../../attempt.js';

/** Every visible or spoken string. */
export interface Messages {
  /** The clear button's name. */
  clear: string;
  /** The toggle's name. */
  toggle: string;
  /** The list's name. */
  list: string;
  /** Spoken when rows appear. */
  results: (count: number) => string;
  /** Spoken on Apple devices for the highlighted row. Positions start at 1. */
  highlighted: (name: string, position: number, count: number) => string;
  /** Spoken when nothing matches, and shown when a source finds nothing. */
  noResults: string;
  /** Shown and spoken while the rows are on their way. */
  loading: string;
  /** Shown and spoken when they could not be had. */
  failed: string;
  /** The button beside `failed`. */
  retry: string;
  /** Spoken after `failed`. */
  retryHint: string;
  /** The title of the recent searches. */
  recent: string;
  /** The tooltip and spoken hint for removing a recent search. */
  removeRecent: string;
  /** The validation message of `requireChoice`. */
  choiceRequired: string;
}

/** The strings of a source that pages or streams. */
export interface PageMessages {
  /** Shown and spoken while further rows are on their way. */
  loadingMore: string;
  /** Shown and spoken when they could not be had. */
  failedMore: string;
}

/** The string of `maxLength`, which tags use too. */
export interface LengthMessage {
  /** The text is longer than `maxLength`. */
  tooLong: (max: number) => string;
}

export type AllMessages = Messages & PageMessages & LengthMessage;

export const MESSAGES: AllMessages = {
  clear: 'Clear',
  toggle: 'Show all suggestions',
  list: 'Suggestions',
  results: (count) => `${count} ${count === 1 ? 'suggestion' : 'suggestions'}`,
  highlighted: (name, position, count) => `${name}, ${position} of ${count}`,
  noResults: 'No results',
  loading: 'Loading…',
  failed: 'Could not load suggestions.',
  loadingMore: 'Loading more…',
  failedMore: 'Could not load more suggestions.',
  retry: 'Retry',
  retryHint: 'Press the down arrow to retry.',
  recent: 'Recent searches',
  removeRecent: 'Remove (Shift+Delete)',
  choiceRequired: 'Choose one of the suggestions.',
  tooLong: (max) => `At most ${max} characters.`,
};

type Message = string | ((...args: unknown[]) => string);

/** Lays the user's messages over the defaults. One that is undefined, or that throws, keeps its default. */
export function withDefaults<All extends object>(defaults: All, given: Partial<All> | undefined): All {
  const all = { ...defaults } as Record<string, Message>;
  for (const [name, message] of Object.entries((given ?? {}) as Record<string, Message | undefined>)) {
    const usual = all[name];
    if (typeof message === 'function' && typeof usual === 'function') {
      all[name] = (...args) => attempt(() => message(...args)) ?? usual(...args);
    } else if (message != null) all[name] = message;
  }
  return all as All;
}
