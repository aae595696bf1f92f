import { useRef, type TransitionEvent } from 'react';
import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';
import { wordsOf } from './wordsOf.js';

/** How long a passing state must last before it is worth saying, in milliseconds. */
const PATIENCE = 600;

const UNSEEN = `position:absolute;top:0;left:0;width:1px;height:1px;margin:0;padding:0;border:0;overflow:hidden;
  contain:strict;clip-path:inset(50%);white-space:nowrap;`;

/** No event tells of a new theme, but a transition does, whatever changed the colour that is inherited. */
const RECOLOURING = 'transition:color 1ms!important';

interface StatusProps {
  text: string;
  /** Finds an element whose words, if it has any, are said in place of `text`. */
  shown?: () => Element | null | undefined;
  isPassing?: boolean;
  /** Called when the page's text changes colour. */
  onRecolour?: () => void;
}

/** A polite live region. Its text is written directly, so that waiting to speak costs no render. */
export function Status({ text, shown, isPassing, onRecolour }: StatusProps) {
  const ref = useRef<HTMLDivElement>(null);

  // Written with the rows, so that one layout serves both.
  useClientLayoutEffect(() => {
    const region = ref.current;
    if (!region) return;
    // Set from script: that needs no stylesheet, and a strict Content-Security-Policy allows it.
    if (region.style.length === 0) region.style.cssText = UNSEEN + RECOLOURING;
    const element = shown?.();
    const say = () => {
      const words = (element && wordsOf(element)) || text;
      if (region.textContent !== words) region.textContent = words;
    };
    if (isPassing) {
      const timer = setTimeout(say, PATIENCE);
      return () => clearTimeout(timer);
    }
    say();
    if (!element) return;
    const changes = new MutationObserver(say);
    changes.observe(element, { subtree: true, childList: true, characterData: true });
    return () => changes.disconnect();
  }, [text, shown, isPassing]);

  function recolour(event: TransitionEvent) {
    event.stopPropagation();
    onRecolour?.();
  }

  return (
    <div
      ref={ref}
      role="status"
      aria-live="polite"
      className="suggestible-input-status"
      onTransitionEnd={recolour}
    />
  );
}
