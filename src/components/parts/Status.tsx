import { useEffect, useRef } from 'react';

/** How long a passing state must last before it is worth saying, in milliseconds. */
const PATIENCE = 600;

const UNSEEN =
  'position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';

/** A polite live region. Its text is written directly, so that waiting to speak costs no render. */
export function Status({ text, isPassing }: { text: string; isPassing?: boolean }) {
  const ref = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const region = ref.current;
    if (!region) return;
    // Set from script: that needs no stylesheet, and a strict Content-Security-Policy allows it.
    region.style.cssText ||= UNSEEN;
    const say = () => {
      if (region.textContent !== text) region.textContent = text;
    };
    if (!isPassing) return say();
    const timer = setTimeout(say, PATIENCE);
    return () => clearTimeout(timer);
  }, [text, isPassing]);

  return <div ref={ref} role="status" aria-live="polite" className="suggestible-input-status" />;
}
