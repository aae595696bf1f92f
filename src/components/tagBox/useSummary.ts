import { useEffect, useState } from 'react';
import { isReadByOrca } from '../../popup/index.js';

/** Long enough, in milliseconds, for a browser to report a move of the focus by itself. */
const PAUSE = 700;

/**
 * The input's description of its tags. Choosing a row changes it just as the focus comes back to the input, and
 * Orca would say it for both reasons. So there, a new description follows a short pause with none.
 */
export function useSummary(summary: string): string {
  const [settled, setSettled] = useState(summary);
  const isPausing = summary !== settled && isReadByOrca();

  useEffect(() => {
    if (!isPausing) return;
    const timer = setTimeout(() => setSettled(summary), PAUSE);
    return () => clearTimeout(timer);
  }, [isPausing, summary]);

  return isPausing ? '' : summary;
}
