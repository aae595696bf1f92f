import type { ClipboardEvent } from 'react';
import type { Combobox } from '../../combobox/index.js';
import { isSameName } from '../../rows/index.js';
import type { Tags } from './useTags.js';

const SEPARATOR = /[,;\t\r\n]/;

/** Turns a pasted list into tags. What cannot be added stays in the input. */
export function pasteTags(
  event: ClipboardEvent<HTMLInputElement>,
  { controller: { actions }, view: { findByName } }: Combobox,
  tags: Tags,
  allowNew: boolean | undefined,
): void {
  const pasted = event.clipboardData.getData('text');
  if (!SEPARATOR.test(pasted)) return;
  event.preventDefault();

  const { value, selectionStart, selectionEnd } = event.currentTarget;
  const text =
    value.slice(0, selectionStart ?? value.length) + pasted + value.slice(selectionEnd ?? value.length);
  // A name may hold a comma itself.
  const pieces = text
    .split(/[\t\r\n]/)
    .flatMap((line) => (findByName(line) ? line : line.split(SEPARATOR)))
    .map((piece) => piece.trim());
  const known = tags.chosen.map(({ name }) => name);
  const candidates = pieces
    .filter((piece) => piece && !known.some((name) => isSameName(name, piece)) && known.push(piece))
    .map((piece) => {
      const named = findByName(piece);
      if (named) return { piece, tag: named.isDisabled ? undefined : named.suggestion };
      return { piece, tag: allowNew ? { name: piece } : undefined };
    });

  const refused = tags.add(candidates.flatMap(({ tag }) => tag ?? []));
  const left = candidates.filter(({ tag }) => !tag || refused.includes(tag));
  actions.setText(left.map(({ piece }) => piece).join(', '));
  actions.request({ type: left.length > 0 ? 'open' : 'close' });
}
