import { setWithEvent } from './editInput.js';

/**
 * Stands in for the browser's undo once the app has set another text after a choice. Setting `value` leaves the
 * browser's history behind: Chromium and WebKit then add the old text to the new, and Firefox does nothing.
 */
export function createUndo() {
  /** The texts from before the last choice, oldest first, until the user edits again. */
  let texts: string[] | undefined;
  let isOverwritten = false;

  return {
    remember(earlier: string[] | undefined) {
      texts = earlier;
      isOverwritten = false;
    },
    noteOverwritten: () => void (isOverwritten = true),
    /** Handles a key or a menu command that asks for undo. */
    undo(input: HTMLInputElement, event: { preventDefault: () => void }) {
      if (!texts || !isOverwritten) return;
      event.preventDefault();
      const earlier = texts.slice(0, -1);
      if (texts.length > 0) setWithEvent(input, texts.at(-1)!);
      [texts, isOverwritten] = [earlier, true];
    },
  };
}
