import { useMemo, useState } from 'react';
import type { Edit, Ending } from '../../combobox/index.js';
import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';
import { useLastingEffect } from '../../useLastingEffect.js';
import { useStableCallback } from '../../useStableCallback.js';
import { useLiveState } from '../useLiveState.js';
import { atHand } from './createLookups.js';
import { createPieces, NO_PIECES, type PieceContext } from './createPieces.js';
import { holdsAny, readTyping, upToLast } from './readCells.js';

/** Milliseconds in which nobody could have read why their text came back. */
const READING_TIME = 600;

/** The ways to end text: a separator, Enter and leaving. */
export function usePieces(getLatestContext: () => PieceContext, addsOnLeaving: boolean | undefined) {
  const [state, live] = useLiveState(NO_PIECES);
  const getContext = useStableCallback(getLatestContext);
  const [pieces] = useState(() => createPieces(live, getContext));

  // A render may bring the array that was loading, or another `sourceKey`.
  useClientLayoutEffect(() => pieces.advance());
  useLastingEffect(() => pieces.abort, [pieces]);

  /** Ends all of the text. With `isSeen`, the user has seen what the list has for it, and it is not asked for again. */
  function endText(text: string, isSeen: boolean, findRow?: Ending['findRow']) {
    const { controller, rules } = getContext();
    const { separators = '' } = rules;
    const lookup = isSeen && !holdsAny(text, separators) ? atHand(controller.store.getView()) : undefined;
    pieces.end({ cells: readTyping(text, separators), typed: text, lookup, findRow }, '');
  }

  function end({ text, by, findRow }: Ending): boolean {
    const { controller, rules } = getContext();
    if (!(by === 'leave' ? addsOnLeaving : findRow || rules.allowNew)) return false;
    const { status, isStale, query } = controller.store.getView();
    const isListed =
      by === 'enter' && !isStale && query === text && (status === 'ready' || status === 'empty');
    // Pressing Enter again, on text that could not be checked, adds it as it is.
    const isInsisted =
      by === 'enter' && Boolean(rules.allowNew) && live.get().returned?.refusal.cause === 'failed';
    endText(text, isListed || isInsisted, isInsisted ? undefined : findRow);
    return true;
  }

  /** Whether a letter begins the next piece, typed by someone who has not seen the last one come back. */
  function isTypingAhead({ text, inserted, isTrusted }: Edit, separators: string) {
    const { returned } = live.get();
    if (!returned || !isTrusted || performance.now() - returned.time > READING_TIME) return false;
    const isUnended = upToLast(separators, returned.text) !== returned.text;
    return isUnended && text === returned.text + inserted && /^[\p{L}\p{N}]/u.test(inserted);
  }

  function edit(change: Edit) {
    const { text, inserted } = change;
    const { controller, rules } = getContext();
    const { separators = '' } = rules;
    if (isTypingAhead(change, separators)) {
      pieces.setAside();
      return controller.actions.replaceText(inserted, true);
    }
    if (!holdsAny(inserted, separators)) return;
    const typed = upToLast(separators, text);
    pieces.end({ cells: readTyping(typed, separators), typed }, text.slice(typed.length));
  }

  const { waiting, refused, returned } = state;
  const pending = useMemo(() => [...new Set(waiting.flatMap(({ names }) => names))], [waiting]);
  return {
    pending,
    isCreating: Boolean(state.isCreating),
    refused,
    returned,
    actions: pieces,
    endText,
    end,
    edit,
  };
}
