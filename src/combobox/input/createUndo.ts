import { setUnseen, setWithEvent } from './editInput.js';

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
    /** Handles the key for undo, or else mends what a menu's Undo has done before React sees it. */
    undo(input: HTMLInputElement, event: Event) {
      const text = texts?.at(-1);
      if (!texts || text === undefined || !isOverwritten) return;
      const earlier = texts.length > 1 ? texts.slice(0, -1) : texts;
      event.preventDefault();
      if (event.type === 'input') setUnseen(input, text);
      else setWithEvent(input, text);
      [texts, isOverwritten] = [earlier, true];
    },
  };
}
