import type { ClipboardEvent } from 'react';
import type { Combobox } from '../../combobox/index.js';
import type { Pieces } from './createPieces.js';
import type { Rules } from './judge.js';
import { readTyping, upToLast } from './readCells.js';
import { isList, readPaste } from './readPaste.js';

/** A pasted list is ended at once, joined to the text around the selection. Plain text is the browser's to paste. */
export function pasteList(
  event: ClipboardEvent,
  pieces: Pieces,
  controller: Combobox['controller'],
  rules: Rules,
): void {
  const { separators = '', maxLength = Infinity } = rules;
  const { input } = controller.store;
  const pasted = event.clipboardData.getData('text');
  if (!input || !pasted) return;

  const { value } = input;
  const [start, end] = [input.selectionStart ?? value.length, input.selectionEnd ?? value.length];
  const followsPiece = pieces.hasReturned() && start === value.length;
  const text = followsPiece ? pasted : value.slice(0, start) + pasted + value.slice(end);
  // The browser would cut a paste at `maxLength`.
  const isEnded = isList(pasted, separators) || text.length > maxLength;
  if (!isEnded && !followsPiece) return;

  event.preventDefault();
  if (followsPiece) pieces.setAside();
  const isTable = /<table\b/i.test(event.clipboardData.getData('text/html'));
  // What a typed separator has ended is no part of the first pasted line.
  const typed = followsPiece ? '' : upToLast(separators, value.slice(0, start));
  const cells = [
    ...readTyping(typed, separators),
    ...readPaste(text.slice(typed.length), separators, isTable),
  ];
  if (isEnded) pieces.end({ cells }, '');
  else controller.actions.replaceText(text, true);
}
