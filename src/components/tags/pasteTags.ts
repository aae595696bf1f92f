import type { ClipboardEvent } from 'react';
import type { Combobox } from '../../combobox/index.js';
import { holdsAny, pasteSeparators } from './splitNames.js';

/** Hands a pasted list to the combobox, joined to the text around the selection. */
export function pasteTags(
  event: ClipboardEvent,
  { controller: { store, adding } }: Combobox,
  separators = '',
): void {
  const { input } = store;
  const pasted = event.clipboardData.getData('text');
  if (!input || !holdsAny(pasted, pasteSeparators(separators))) return;
  const origin = /<table\b/i.test(event.clipboardData.getData('text/html')) ? 'table' : 'paste';
  const add = (before: string, after = '') => adding?.add({ text: before + pasted + after, origin });

  const { value, selectionStart, selectionEnd } = input;
  const waiting = store.getState().intents.find((intent) => intent.type === 'add');
  const isHidden = value !== '' && selectionStart === null;
  if (isHidden && !waiting) return afterPaste(input, pasted, add);

  event.preventDefault();
  // The text in the input is then an earlier list, which is as good as tags already.
  if (waiting && selectionStart === selectionEnd) add(`${waiting.list.text}${waiting.list.rest ?? ''}\n`);
  else add(value.slice(0, selectionStart ?? 0), value.slice(selectionEnd ?? 0));
}

/** Some types of input, such as `email`, hide their selection. There the browser pastes, and we see what stayed. */
function afterPaste(
  input: HTMLInputElement,
  pasted: string,
  onPasted: (before: string, after: string) => void,
) {
  const old = input.value;
  const root = input.ownerDocument.defaultView;
  const finish = () => onPasted(...findRemains(old, input.value, pasted));
  // The window hears the event last, after React has.
  root?.addEventListener('input', finish, { once: true });
  setTimeout(() => root?.removeEventListener('input', finish));
}

/** The parts of the old text that stand before and after a paste, whose white space the browser may have changed. */
function findRemains(old: string, now: string, pasted: string): [string, string] {
  const squeeze = (text: string) => text.replace(/\s/g, '');
  const inserted = squeeze(pasted);
  for (let start = old.length; start >= 0; start--) {
    const rest = now.startsWith(old.slice(0, start)) ? squeeze(now.slice(start)) : '';
    if (!rest.startsWith(inserted)) continue;
    for (let end = start; end <= old.length; end++) {
      if (squeeze(old.slice(end)) === rest.slice(inserted.length))
        return [old.slice(0, start), old.slice(end)];
    }
  }
  return [`${old}\n`, ''];
}
