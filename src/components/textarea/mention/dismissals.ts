import type { Mention } from './findMention.js';

/** A trigger whose list stays shut for queries of this length or longer. */
export interface Dismissal {
  kind: string;
  start: number;
  length: number;
}

type Located = Pick<Mention, 'kind' | 'start'>;

export const isSameTrigger = (a: Located, b: Located | undefined) =>
  a.start === b?.start && a.kind === b.kind;

export const isDismissed = (all: readonly Dismissal[], mention: Mention) =>
  all.some((one) => isSameTrigger(one, mention) && mention.text.length >= one.length);

export const readmit = (all: readonly Dismissal[], mention: Located) =>
  all.filter((one) => !isSameTrigger(one, mention));

export const dismiss = (all: readonly Dismissal[], { kind, start }: Located, length: number) => [
  ...readmit(all, { kind, start }),
  { kind, start, length },
];

/** Keeps each with its trigger through an edit that ended at the caret, and drops those whose trigger has gone. */
export function followEdit(all: readonly Dismissal[], before: string, text: string, caret: number) {
  const growth = text.length - before.length;
  return all
    .map((one) => (caret - growth <= one.start ? { ...one, start: one.start + growth } : one))
    .filter(({ kind, start }) => start >= 0 && text.startsWith(kind, start));
}
