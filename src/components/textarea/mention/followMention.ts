import { attempt } from '../../../attempt.js';
import { isWorthSearching, type QueryMove, type QueryPlace } from '../../../combobox/index.js';
import type { Triggers } from '../props.js';
import { dismiss, followEdit, isDismissed, isSameTrigger, readmit, type Dismissal } from './dismissals.js';
import { findMention, type Mention } from './findMention.js';
import { hasSpace } from './words.js';

export interface MentionPlace extends QueryPlace {
  /** What is listed. */
  query: Mention | null;
  /** The mention that the user is writing. It has no list while it is too short, or a parent holds its text back. */
  active?: Mention;
  /** Whether the caret has moved within that mention since it was last edited, which closes its list. */
  hasMoved?: boolean;
  /** How much text followed the caret when its trigger was typed. That text is not the mention's word. */
  foreign: number;
  dismissals: readonly Dismissal[];
  /** The choice that was just made: the text and the caret before it, and how much follows the caret that it left. */
  choice?: { textBefore: string; caretBefore: number; fromEnd: number };
  text: string;
  caret: number;
}

const NOWHERE: MentionPlace = { query: null, foreign: 0, dismissals: [], text: '', caret: -1 };

/** The values of `inputType` for edits that are neither typing nor deleting. */
const NOT_TYPED = /Paste|Drop|Drag|Cut|Yank|^history/;

/** When the list opens and closes. */
export function followMention(last = NOWHERE, move: QueryMove, triggers: Triggers): MentionPlace {
  const { type, inputType = '', text, selected: [anchor, caret] = [-1, -1] } = move;
  const { active } = last;
  const found = findMention(text, caret, triggers);
  const dismissals =
    text === last.text ? last.dismissals : followEdit(last.dismissals, last.text, text, caret);
  const closed = { ...NOWHERE, dismissals, text, caret };
  const isSame = found && isSameTrigger(found, active) && anchor > found.start;

  function open(mention: Mention, foreign = isSame ? last.foreign : 0): MentionPlace {
    const { minQueryLength = 0, shouldSuggest } = triggers[mention.kind]!;
    const isWorth = attempt(() => isWorthSearching(mention.text, { minQueryLength, shouldSuggest }));
    const query = isSame && last.query?.text === mention.text ? last.query : mention;
    return {
      ...closed,
      query: isWorth ? query : null,
      active: mention,
      foreign,
      dismissals: readmit(dismissals, mention),
    };
  }

  const shutFrom = (length: number) =>
    active ? { ...closed, dismissals: dismiss(dismissals, active, length) } : closed;

  switch (type) {
    case 'input': {
      if (!found) return closed;
      if (NOT_TYPED.test(inputType)) return isSame && !last.hasMoved ? open(found) : closed;
      const isDeleting = inputType.startsWith('delete');
      if (!found.text && !isDeleting) return open(found, text.length - caret);
      if (isDismissed(dismissals, found)) return closed;
      // Past a space, a query goes on only while something matches. The rest of the line is prose.
      const hasMissed = isSame && move.wasEmpty && !isDeleting && hasSpace(found.text);
      return hasMissed ? shutFrom(active!.text.length + 1) : open(found);
    }

    case 'open':
      return found ? open(found) : last;

    // A parent that renders late puts its old text back before it hands over the new one.
    case 'value':
      if (move.isSettled) return { ...closed, choice: last.choice };
      return isSame ? open(found) : { ...closed, active, foreign: last.foreign };

    case 'focus':
    case 'click':
    case 'caret':
      if (!active || (caret === last.caret && (anchor === caret || isSame))) return last;
      return isSame ? { ...closed, active, foreign: last.foreign, hasMoved: true } : closed;

    // What is typed after a choice is not more of its query, though deleting back into it is.
    case 'choose':
      if (!active || caret < 0) return closed;
      return {
        ...shutFrom(caret - active.start - active.kind.length),
        choice:
          text === last.text
            ? undefined
            : { textBefore: last.text, caretBefore: last.caret, fromEnd: text.length - caret },
      };

    case 'escape':
      return shutFrom(0);

    default:
      return active ? closed : last;
  }
}
