import { listen } from '../../combobox/index.js';

/** Calls back when a control's form is reset, unless a handler cancels that. Returns how to stop. */
export function watchReset(control: HTMLInputElement, onReset: () => void): () => void {
  let stopWaiting: (() => void) | undefined;

  // Any handler may cancel the event, so it is read at the last node that it reaches.
  function wait(event: Event) {
    if (event.target !== control.form) return;
    stopWaiting?.();
    const path = event.composedPath();
    function finish() {
      stopWaiting?.();
      if (!event.defaultPrevented) onReset();
    }
    const finishIfLast = () => (event.cancelBubble || event.currentTarget === path.at(-1)) && finish();
    for (const node of path) node.addEventListener('reset', finishIfLast);
    // `stopImmediatePropagation` keeps even those listeners from hearing.
    const timer = setTimeout(finish);
    stopWaiting = () => {
      clearTimeout(timer);
      for (const node of path) node.removeEventListener('reset', finishIfLast);
    };
  }

  // A form that is named by its id may come later, or be replaced.
  const stopListening = listen(control.hasAttribute('form') ? control.getRootNode() : control.form, {
    reset: wait,
  });
  return () => {
    stopWaiting?.();
    stopListening();
  };
}
