import { useRef, type TransitionEvent } from 'react';
import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';
import { isReadByOrca } from './isReadByOrca.js';
import { wordsOf } from './wordsOf.js';

/** How long a passing state must last before it is worth saying, in milliseconds. */
const PATIENCE = 600;

/** How long news stays to be spoken, in milliseconds. Later it would only be in the way of reading the page. */
const SHELF_LIFE = 5000;

const UNSEEN = `position:absolute;top:0;left:0;width:1px;height:1px;margin:0;padding:0;border:0;overflow:hidden;
  contain:strict;clip-path:inset(50%);white-space:nowrap;`;

/** No event tells of a new theme, but a transition does, whatever changed the colour that is inherited. */
const RECOLOURING = 'transition:color 1ms!important';

interface StatusProps {
  text: string;
  /** Finds an element whose words, if it has any, are said in place of `text`. */
  shown?: () => Element | null | undefined;
  isPassing?: boolean;
  /** The text tells of an event, not of a state, and is taken down after a while. */
  isNews?: boolean;
  /** Called when the page's text changes colour. */
  onRecolour?: () => void;
}

/**
 * Orca stops at an empty status and says "statusbar", so there an empty one is hidden. A live region that was
 * hidden is not heard when it comes back, so the holder is live too.
 */
function write(region: HTMLElement, words: string) {
  if (region.textContent !== words) region.textContent = words;
  if (!isReadByOrca()) return;
  const holder = region.parentElement!;
  if (!holder.hasAttribute('aria-live')) {
    holder.setAttribute('aria-live', 'polite');
    holder.setAttribute('aria-atomic', 'true');
  }
  if (words) region.removeAttribute('aria-hidden');
  else region.setAttribute('aria-hidden', 'true');
}

/** A polite live region. Its text is written directly, so that waiting to speak costs no render. */
export function Status({ text, shown, isPassing, isNews, onRecolour }: StatusProps) {
  const ref = useRef<HTMLDivElement>(null);

  // Written with the rows, so that one layout serves both.
  useClientLayoutEffect(() => {
    const region = ref.current;
    if (!region) return;
    // Set from script: that needs no stylesheet, and a strict Content-Security-Policy allows it.
    const { style } = region.parentElement!;
    if (style.length === 0) style.cssText = UNSEEN + RECOLOURING;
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

  function recolour(event: TransitionEvent) {
    event.stopPropagation();
    onRecolour?.();
  }

  return (
    <div className="suggestible-input-status" onTransitionEnd={recolour}>
      <div ref={ref} role="status" aria-live="polite" />
    </div>
  );
}
