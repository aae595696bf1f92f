import { useEffect, useRef } from 'react';
import { listen } from '../../combobox/index.js';
import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';

/** Makes the input's form reset the tags, and refuse to submit while there is a `complaint`. */
export function useTagsInForm(input: HTMLInputElement | null, complaint: string, reset: () => void): void {
  useClientLayoutEffect(() => {
    if (!input || !complaint) return;
    input.setCustomValidity(complaint);
    return () => input.setCustomValidity('');
  }, [input, complaint]);

  // The listener must outlive a render: the reset of the text causes one while the event is on its way.
  const latestReset = useRef(reset);
  useEffect(() => void (latestReset.current = reset));
  useEffect(() => {
    if (!input) return;
    return listen(input.form, {
      // Any handler may yet cancel the reset, so the answer is read where the event ends.
      reset(event) {
        const finish = (last: Event) => last === event && !event.defaultPrevented && latestReset.current();
        input.getRootNode().addEventListener('reset', finish, { once: true });
      },
    });
  }, [input]);
}
