import { useRef, type RefObject } from 'react';
import { listen, type Combobox } from '../../combobox/index.js';
import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';
import { wordsOf } from '../../popup/index.js';

/**
 * Names the input by the text of its labels, when one of them wraps the component. Browsers name it from all
 * that a label holds, which would take in our buttons, rows and status. The attribute is written directly,
 * because a label can change with no render of ours.
 */
export function useWrappingLabel(
  root: RefObject<HTMLElement | null>,
  { input, listId }: Combobox,
  isNeeded: boolean,
): void {
  const rename = useRef<() => void>(undefined);
  useClientLayoutEffect(() => rename.current?.());

  useClientLayoutEffect(() => {
    const ours = root.current;
    const window = input?.ownerDocument.defaultView;
    const wrapper = ours?.closest('label');
    if (!isNeeded || !input || !window || !ours || !wrapper || input.hasAttribute('aria-label')) return;

    // `labels` walks the whole page, and no label but the wrapper can know an id that we made.
    const getLabels = () =>
      input.id.startsWith(listId)
        ? [wrapper].filter(({ control }) => control === input)
        : [...(input.labels ?? [])];
    let name = '';
    const update = () => {
      const text = getLabels()
        .map((label) => wordsOf(label, ours))
        .join(' ')
        .trim();
      if (text === name) return;
      name = text;
      if (name) input.setAttribute('aria-label', name);
      else input.removeAttribute('aria-label');
    };
    update();
    rename.current = update;

    const changes = new window.MutationObserver(
      (records) => records.some(({ target }) => !ours.contains(target)) && update(),
    );
    // A rule of the page that shows or hides a part changes no node, but it does change a size.
    const sizes = 'ResizeObserver' in window ? new window.ResizeObserver(update) : undefined;
    for (const label of getLabels()) {
      changes.observe(label, { subtree: true, childList: true, characterData: true, attributes: true });
      for (const part of [label, ...label.querySelectorAll('*')])
        if (!ours.contains(part)) sizes?.observe(part);
    }
    const stopListening = listen(input, { focus: update });

    return () => {
      rename.current = undefined;
      changes.disconnect();
      sizes?.disconnect();
      stopListening();
      if (input.getAttribute('aria-label') === name) input.removeAttribute('aria-label');
    };
  }, [root, input, listId, isNeeded]);
}
