import { useEffect, useRef } from 'react';
import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';
import { useLastingEffect } from '../../useLastingEffect.js';
import type { AllMessages } from '../aria/messages.js';
import type { Controller } from '../createController.js';
import { findNamed } from '../state/decide.js';
import { canTakeBack, isEdited, type View } from '../state/state.js';
import { claimEscape } from './claimEscape.js';
import { complain } from './complain.js';
import { takesEscape } from './handleKeyDown.js';
import { hasFocus } from './inspect.js';
import { listen, listenWhileFocused } from './listen.js';
import { watchText } from './watchText.js';

/** Why the input is invalid, where the browser would not say so. */
function findComplaint(
  view: View,
  { maxLength, validity }: HTMLInputElement,
  messages: AllMessages,
): string | undefined {
  const { options, selection, state } = view;
  if (selection?.complaint) return selection.complaint;
  if (options.requireChoice && isEdited(state) && !findNamed(view)) return messages.choiceRequired;
  // Chromium holds only the user's own edits to `maxLength`, and a choice is not one.
  const isTooLong = state.text === state.written && maxLength >= 0 && state.text.length > maxLength;
  return isTooLong && !validity.tooLong && !selection ? messages.tooLong(maxLength) : undefined;
}

/** Ties the controller to the input element and the page around it. */
export function useInputEffects(
  controller: Controller,
  input: HTMLInputElement | null,
  view: View,
  messages: AllMessages,
): void {
  const { editor, resolver, actions, flags } = controller;
  const { options, selection, isShown, warmUp } = view;

  const startingText = options.onChange ? undefined : options.value?.toString();
  const appliedText = useRef(startingText);
  useClientLayoutEffect(() => {
    if (!input || startingText === appliedText.current) return;
    appliedText.current = startingText;
    if (!options.onChange) input.value = startingText ?? '';
  });

  const complaint = input && findComplaint(view, input, messages);
  useLastingEffect(() => (input && complaint ? complain(input, complaint) : undefined), [input, complaint]);

  useClientLayoutEffect(actions.reconcile);

  // The text is settled before anyone hears of the leaving, so that `change` and `blur` carry what stays.
  const settlesOnLeaving = options.requireChoice || options.chooseOnBlur || selection?.settlesOnLeaving;
  useClientLayoutEffect(() => {
    if (!input || !settlesOnLeaving) return;
    const settle = ({ target }: Event) => {
      if (target === input && !hasFocus(input)) resolver.resolve('leave');
    };
    return listenWhileFocused(input, input.getRootNode(), { change: settle, blur: settle });
  }, [input, settlesOnLeaving, resolver]);

  useLastingEffect(() => (input ? watchText(input, editor.sync) : undefined), [input, editor]);

  useEffect(
    () =>
      listen(input, { input: (event) => event.inputType === 'historyUndo' && editor.undo(input!, event) }),
    [input, editor],
  );

  useEffect(() => {
    if (!input) return;
    let stop = hasFocus(input) ? warmUp() : undefined;
    const stopListening = listen(input, { focus: () => (stop ??= warmUp()) });
    return () => {
      stop?.();
      stopListening();
    };
  }, [input, warmUp]);

  const isFloating = isShown && !options.inline;
  const mayTakeEscape = isFloating || options.clearOnEscape || canTakeBack(view);
  useClientLayoutEffect(() => {
    if (input && mayTakeEscape) return claimEscape(input, () => takesEscape(controller));
  }, [input, mayTakeEscape, controller]);

  // A press elsewhere does not always blur the input: not on iOS, nor on a control that prevents it.
  // Waiting for its end lets a finger or a scrollbar scroll the page instead. For a mouse that is the click,
  // which a scrollbar does not send. For a finger it is the release, as iOS sends few elements a click.
  useEffect(() => {
    if (!input || !isFloating) return;
    const forgetPress = () => (flags.isPressOutside = false);
    const endPress = () => {
      if (flags.isPressOutside) actions.leave('outside');
      forgetPress();
    };
    forgetPress();
    return listen(input.ownerDocument, {
      scroll: forgetPress,
      pointerdown: () => void (flags.isPressOutside = true),
      pointerup: ({ pointerType }) => pointerType !== 'mouse' && endPress(),
      click: endPress,
    });
  }, [input, isFloating, actions, flags]);
}
