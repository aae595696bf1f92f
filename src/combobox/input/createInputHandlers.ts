import type { ChangeEvent, CompositionEvent, KeyboardEvent, SyntheticEvent } from 'react';
import type { Controller } from '../createController.js';
import { waitingList } from '../state/state.js';
import { noteReactRoot } from './claimEscape.js';
import { handleKeyDown } from './handleKeyDown.js';
import { hasFocus } from './inspect.js';

/** The input's event handlers. Events may reach them through a wrapper, so the input is read from the store. */
export function createInputHandlers(controller: Controller) {
  const { store, editor, completer, adding, actions, flags } = controller;
  const isFocused = () => Boolean(store.input && hasFocus(store.input));

  /** Lets tags end one at a separator. */
  function offerTyping(inserted: string) {
    const { selection, state } = store.getView();
    const list = selection?.adder?.readTyping(state.text, inserted);
    if (list) adding?.add(list);
  }

  function handleChange(event: InputEvent) {
    flags.lastChange = event;
    const before = store.getState();
    if (!editor.handleChange(event, flags.isFocused || isFocused())) return;
    completer.handleTyping(event);
    const { text } = store.getState();
    const appended = text.startsWith(before.text) ? text.slice(before.text.length) : '';
    // Typing on after a separator is no change of mind, so one that was waiting is read again.
    const isWaiting = waitingList(before)?.origin === 'typing';
    if (!editor.isComposing()) offerTyping(isWaiting ? text : (event.data ?? appended));
  }

  return {
    onChange({ nativeEvent, defaultPrevented }: ChangeEvent) {
      if (nativeEvent === flags.lastChange || editor.isWriting()) return;
      if (!defaultPrevented) return handleChange(nativeEvent as InputEvent);
      flags.lastChange = nativeEvent;
      editor.sync();
    },

    // React sends no change when the text is what it last saw: a letter typed over itself, or again after a reset.
    onInput({ nativeEvent }: SyntheticEvent) {
      const event = nativeEvent as InputEvent;
      if (editor.isWriting()) return;
      const isTyping = /^insert(Text|FromPaste)$/.test(event.inputType);
      if (isTyping && store.input?.value === store.getState().text) return handleChange(event);
      queueMicrotask(() => (isTyping && flags.lastChange !== event ? handleChange(event) : editor.sync()));
    },

    onCompositionStart: () => editor.setComposing(true),
    onCompositionEnd({ data }: CompositionEvent) {
      editor.setComposing(false);
      if (!editor.isWriting()) offerTyping(data ?? '');
    },

    onKeyDown: (event: KeyboardEvent<HTMLInputElement>) => handleKeyDown(event, controller),

    onClick() {
      completer.cancel();
      actions.request({ type: 'click' });
    },

    onFocus(event: SyntheticEvent) {
      noteReactRoot(event);
      store.note({ type: 'returned' });
      if (!flags.isWindowAway) actions.request({ type: 'focus' });
      flags.isWindowAway = false;
      flags.isFocused = true;
    },

    onBlur() {
      flags.isFocused = false;
      // An input that blurs with its window stays the active element. The user has not left it.
      flags.isWindowAway = isFocused();
      if (flags.isWindowAway) store.dispatch({ type: 'blur' });
      else actions.leave('blur');
    },
  };
}
