import type { ChangeEvent, CompositionEvent, KeyboardEvent, SyntheticEvent } from 'react';
import type { Controller } from '../createController.js';
import { noteReactRoot } from './claimEscape.js';
import { handleKeyDown } from './handleKeyDown.js';
import { hasFocus } from './inspect.js';

/** The input's event handlers. Events may reach them through a wrapper, so the input is read from the store. */
export function createInputHandlers(controller: Controller) {
  const { store, editor, completer, resolver, actions, flags } = controller;
  const isFocused = () => Boolean(store.input && hasFocus(store.input));

  function handleChange(event: InputEvent) {
    flags.lastChange = event;
    const before = store.getState();
    const isTyping = editor.handleChange(event, flags.isFocused || isFocused());
    if (isTyping) completer.handleTyping(event);

    const { state, selection } = store.getView();
    const { text } = state;
    const appended = text.startsWith(before.text) ? text.slice(before.text.length) : '';
    selection?.edit({
      text,
      inserted: isTyping && !editor.isComposing() ? (event.data ?? appended) : '',
      isFirst: before.textBeforeEdit === null,
      isUndo: /^history/.test(event.inputType),
      isTrusted: event.isTrusted,
    });

    // Autofill writes to a field that has no focus to lose, and the app's own handler may have moved the focus on.
    const isFilledIn = !isTyping && selection?.takeBack !== undefined;
    if (isFilledIn) store.note({ type: 'autofilled' });
    if (resolver.takeMissedLeave() || isFilledIn) actions.leave('blur');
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
      const { state, selection } = store.getView();
      if (data && state.text && !editor.isWriting())
        selection?.edit({ text: state.text, inserted: data, isFirst: false, isUndo: false });
    },

    onKeyDown: (event: KeyboardEvent<HTMLInputElement>) => handleKeyDown(event, controller),

    onMouseDown() {
      flags.press = isFocused() && store.getView().isShown ? 'second' : 'first';
      // Browsers undo what a click handler selects, if the press was on selected text.
      if (flags.press === 'first') editor.deselectName();
    },

    onClick() {
      completer.cancel();
      actions.request({ type: 'click' });
      // A second click places the caret.
      if (flags.press !== 'second') editor.selectName();
      flags.press = undefined;
    },

    onFocus(event: SyntheticEvent) {
      noteReactRoot(event);
      store.note({ type: 'returned' });
      if (!flags.isWindowAway) {
        actions.request({ type: 'focus' });
        if (!flags.press) editor.selectName();
      }
      flags.isWindowAway = false;
      flags.isFocused = true;
    },

    onBlur() {
      flags.isFocused = false;
      flags.press = undefined;
      // An input that blurs with its window stays the active element. The user has not left it.
      flags.isWindowAway = isFocused();
      if (flags.isWindowAway) store.dispatch({ type: 'blur' });
      else actions.leave('blur');
    },
  };
}
