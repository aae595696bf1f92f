import {
  closestTo,
  findByValue,
  findRecord,
  foldName,
  recall,
  type Draft,
  type ListedRow,
} from '../../rows/index.js';
import { locate, NONE } from './highlight.js';
import { isEdited, type Highlight, type View } from './state.js';

/** A suggestion or recent search to choose, with its place in the list or -1. */
export type Candidate = Draft & { index: number };

export type Decision =
  | { type: 'takeRow'; row: ListedRow }
  | { type: 'takeName'; choice: Candidate }
  /** The text stands; it names nothing; the answer has not come; the answer will not come. */
  | { type: 'accept' | 'refuse' | 'wait' | 'fail' };

/** Whether text is resolved against the suggestions. A free-text input never waits for them. */
const resolvesText = ({ options, selection }: View) => Boolean(options.requireChoice || selection?.end);

/** What Enter or leaving does with the highlight and the text. It is asked again until the answer has come. */
export function decide(trigger: 'enter' | 'leave' | 'recall', highlight: Highlight, view: View): Decision {
  const { options, state, rows, status } = view;
  const row = rows[locate(highlight, view)];
  const isMoved = highlight.kind !== 'unmoved';
  const hasTyped = state.textBeforeEdit !== null && state.text.trim() !== '';

  if (trigger === 'enter' || (trigger === 'leave' && options.chooseOnBlur && (isMoved || hasTyped))) {
    if (row && !(trigger === 'leave' && row.action?.needsPress)) return { type: 'takeRow', row };
    if (resolvesText(view) && expectsRow(highlight, view)) {
      if (status === 'loading') return { type: 'wait' };
      if (status === 'failed') return { type: 'fail' };
    }
  }

  if (!options.requireChoice || (!hasTyped && !isEdited(state))) return { type: 'accept' };
  // Of equal names, the one that the user went to is meant, even if the text is as it was.
  if (isMoved && row?.suggestion && !row.recent && foldName(row.name) === foldName(state.text)) {
    return { type: 'takeName', choice: { ...row } };
  }
  if (!isEdited(state) && !state.recalled) return { type: 'accept' };
  if (status === 'loading' && view.isStale) return { type: 'wait' };

  const choice = findNamed(view);
  if (choice) return { type: 'takeName', choice };
  return { type: ({ sure: 'refuse', pending: 'wait', failed: 'fail' } as const)[view.certainty] };
}

const expectsRow = (highlight: Highlight, { options }: View) =>
  highlight.kind === 'unmoved'
    ? options.highlightFirst
    : highlight.kind === 'place' && highlight.index !== NONE;

/**
 * The suggestion that the text names, if the current suggestions vouch for one that can be chosen. Of equal
 * names it is the one that the selection prefers, or else the one listed first.
 */
export function findNamed({
  state,
  options,
  selection,
  rows,
  isCurrent,
  findByName,
  entries,
}: View): Candidate | undefined {
  if (!isCurrent) return undefined;
  const { text, recalled, isAutofilled } = state;
  const named = recalled
    ? [recall(recalled, findByName, options) ?? []].flat()
    : closestTo(text, findByName(text));

  const found = named.length === 0 && isAutofilled ? findByValue(text, entries, options) : named;
  const enabled = found.filter(({ isDisabled }) => !isDisabled);
  const preferred = enabled.filter(
    ({ suggestion }) => suggestion && selection?.isPreferred?.(suggestion, text),
  );
  const choices = preferred.length > 0 ? preferred : enabled;
  if (choices.length === 0) return undefined;

  const names = new Set(choices.map(({ name }) => name));
  for (const row of rows) {
    const [listed] = names.has(row.name) || row.recent ? findRecord(choices, row, options) : [];
    if (listed) return { ...listed, index: row.index };
  }
  const weight = ({ suggestion }: Draft) => (suggestion && options.getWeight?.(suggestion)) || 0;
  return { ...choices.reduce((best, one) => (weight(one) > weight(best) ? one : best)), index: NONE };
}
