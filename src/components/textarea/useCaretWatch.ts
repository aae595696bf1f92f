import { useEffect } from 'react';
import { listen, type Combobox } from '../../combobox/index.js';
import { noteCaret } from './handleKey.js';

/** Follows the caret while it is in a mention. Elsewhere nothing listens. */
export function useCaretWatch({ input, controller }: Combobox, isInMention: boolean): void {
  useEffect(() => {
    if (!input || !isInMention) return;
    const note = () => noteCaret(controller);
    // Older browsers tell only the document, and an event in a shadow root never reaches that.
    const stops = [
      listen(input.ownerDocument, { selectionchange: note }),
      listen(input, { selectionchange: note, keyup: note }),
    ];
    return () => stops.forEach((stop) => stop());
  }, [input, controller, isInMention]);
}
