import { listen } from './listen.js';

/**
 * Commits what an input method is composing, which would otherwise overwrite a choice. Only losing the
 * focus does that, so the input loses and regains it, unheard by the page.
 */
export function endComposition(input: HTMLInputElement): void {
  const mute = (event: Event) => event.stopImmediatePropagation();
  const unmute = listen(input.ownerDocument.defaultView, {
    blur: mute,
    focusout: mute,
    focus: mute,
    focusin: mute,
  });
  input.blur();
  input.focus({ preventScroll: true });
  unmute();
}
