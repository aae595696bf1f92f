import { useRef } from 'react';
import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';
import { isReadByOrca } from './isReadByOrca.js';
import { wordsOf } from './wordsOf.js';

/** How long a passing state must last before it is worth saying, in milliseconds. */
const PATIENCE = 600;

/** How long news stays to be spoken, in milliseconds. Later it would only be in the way of reading the page. */
const SHELF_LIFE = 5000;

/** Hides the words where the stylesheet is not loaded. A strict Content-Security-Policy allows this from script. */
const UNSEEN = 'position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';

interface StatusProps {
  text: string;
  /** Finds an element whose words, if it has any, are said in place of `text`. */
  shown?: () => Element | null | undefined;
  isPassing?: boolean;
  /** The text tells of an event, not of a state, and is taken down after a while. */
  isNews?: boolean;
}

/**
 * Orca stops at an empty status and says "statusbar", so there an empty one is hidden. A live region that was
 * hidden is not heard when it comes back, so the holder is live too.
 */
function write(region: HTMLElement, words: string) {
  const holder = region.parentElement!;
  if (words && holder.style.length === 0) holder.style.cssText = UNSEEN;
  if (region.textContent !== words) region.textContent = words;
  if (!isReadByOrca()) return;
  if (!holder.hasAttribute('aria-live')) {
    holder.setAttribute('aria-live', 'polite');
    holder.setAttribute('aria-atomic', 'true');
  }
  if (words) region.removeAttribute('aria-hidden');
  else region.setAttribute('aria-hidden', 'true');
}

/** A polite live region. Its text is written directly, so that waiting to speak costs no render. */
export function Status({ text, shown, isPassing, isNews }: StatusProps) {
  const ref = useRef<HTMLDivElement>(null);

  // Written with the rows, so that one layout serves both.
  useClientLayoutEffect(() => {
    const region = ref.current;
    if (!region) return;
    const element = shown?.();
    const say = () => write(region, (element && wordsOf(element)) || text);
    if (isPassing) {
      const timer = setTimeout(say, PATIENCE);
      return () => clearTimeout(timer);
    }
    say();
    if (isNews && text) {
      const timer = setTimeout(write, SHELF_LIFE, region, '');
      return () => clearTimeout(timer);
    }
    if (!element) return;
    const changes = new MutationObserver(say);
    changes.observe(element, { subtree: true, childList: true, characterData: true });
    return () => changes.disconnect();
  }, [text, shown, isPassing, isNews]);

  return (
    <div className="suggestible-input-status">
      <div ref={ref} role="status" aria-live="polite" />
    </div>
  );
}
