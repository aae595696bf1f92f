import type { SyntheticEvent } from 'react';
import type { Editor } from '../input/createEditor.js';
import { hasFocus, isHidden } from '../input/inspect.js';
import { submit } from '../input/submission.js';
import type { Ending } from '../seams.js';
import type { Store } from '../state/createStore.js';
import { decide, type Decision } from '../state/decide.js';
import { highlightOf, locate, ON_TEXT } from '../state/highlight.js';
import { isAskedOpen, isAwaitingAnswer, type Highlight, type Intent } from '../state/state.js';
import type { Chooser } from './createChooser.js';

/** An intent that `decide` settles. */
type Question = Extract<Intent, { highlight: unknown }>;

export type Resolver = ReturnType<typeof createResolver>;

/** Settles the text on Enter and on leaving: at once if the answer is known, or else when it comes. */
export function createResolver(store: Store, editor: Editor, chooser: Chooser) {
  let hasMissedLeave = false;

  /** Gives up the search, and brings back the text and the value from before it. */
  function takeBack() {
    const { selection, state } = store.getView();
    editor.settle(selection?.takeBack?.() ?? state.textBeforeEdit ?? '');
  }

  /** Offers the text to the selection, and returns whether it was taken. */
  function end(by: Ending['by'], highlight?: Highlight): boolean {
    const { selection, state } = store.getView();
    const { text } = state;
    const findRow: Ending['findRow'] =
      highlight &&
      ((answer) => {
        const view = store.getView();
        const rows = view.rowsFor(text, answer);
        return rows[locate(highlight, { ...view, state, rows, query: text, isStale: false })];
      });
    return Boolean(text.trim() && selection?.end?.({ text, by, findRow }));
  }

  /** Acts on a decision, and returns whether the form may be submitted. */
  function apply(decision: Decision, { type, method }: Question, event?: SyntheticEvent): boolean {
    const { options, state } = store.getView();
    if (decision.type === 'takeRow') {
      chooser.takeRow(decision.row, method, event);
      return false;
    }
    if (decision.type === 'takeName') {
      chooser.commit(decision.choice, method, event);
      if (type === 'enter') store.dispatch({ type });
      return !decision.choice.href;
    }

    const isAccepted = decision.type === 'accept';
    if (isAccepted && options.requireChoice && state.textBeforeEdit !== null) editor.settle(state.text);
    if (type === 'enter') {
      if (isAccepted && end(type)) return false;
      if (isAccepted) chooser.record(state.text);
      // Otherwise the list shows what there is to choose, or the failure and its way to retry.
      store.dispatch({ type: isAccepted ? type : 'open' });
      if (!isAccepted) store.input?.reportValidity();
    } else if (type === 'leave') {
      if (decision.type === 'refuse') takeBack();
      else if (isAccepted && state.textBeforeEdit !== null) end(type);
    }
    return isAccepted;
  }

  /** Enter or leaving, as it happens. Returns whether the form may be submitted. */
  function resolve(type: 'enter' | 'leave', event?: SyntheticEvent): boolean {
    // A handler of our own edit has moved the focus, and that edit is settling the text already.
    if (editor.isWriting()) return false;
    const view = store.getView();
    const { state, options } = view;
    const { input } = store;
    if (type === 'leave' && input) {
      // The app's handler has moved the focus before the edit reached us.
      hasMissedLeave = input.value !== state.text;
      if (hasMissedLeave || isHidden(input)) return false;
    }
    // A list that stays open after a choice must not give a second one to the blur that follows.
    const isOffered =
      isAskedOpen(state, options) && !(type === 'leave' && store.getLastReason() === 'choose');
    const question = {
      type,
      highlight: isOffered ? highlightOf(view) : ON_TEXT,
      method: type === 'enter' ? type : 'blur',
    } as const;
    const decision = isAwaitingAnswer(state) ? undefined : decide(type, question.highlight, view);
    if (decision && decision.type !== 'wait') return apply(decision, question, event);
    if (type === 'enter' && decision && end(type, question.highlight)) return false;
    store.note({ type: 'waiting', intent: question });
    return false;
  }

  /** Carries out the first waiting intent if its answer has come. Each gets a render of its own. */
  function carryOut() {
    const view = store.getView();
    const { input } = store;
    const [intent] = view.state.intents;
    if (!intent || !input || !store.isRendered() || intent.type === 'submit') return;

    const decision = decide(intent.type, intent.highlight, { ...view, ...view.behind });
    if (decision.type === 'wait') return;
    // Rows that come with a failure, such as the one that adds the text, are not what the user was waiting for.
    const isByFailure = decision.type === 'takeRow' && view.behind.status === 'failed';
    if (decision.type === 'fail' || (isByFailure && intent.highlight.kind !== 'row')) {
      const wouldSubmit = view.state.intents.some(({ type }) => type === 'enter' || type === 'submit');
      store.note({ type: 'cancelled' });
      if (wouldSubmit) input.reportValidity();
      return;
    }

    const textBefore = input.value;
    store.note({ type: 'carriedOut' });
    if (apply(decision, intent) && intent.type === 'enter') store.note({ type: 'submitting' });
    // The browser's own `change` has gone out with the text that was left, so this one corrects it.
    if (!hasFocus(input) && input.value !== textBefore) {
      const { Event } = input.ownerDocument.defaultView ?? globalThis;
      input.dispatchEvent(new Event('change', { bubbles: true }));
    }
  }

  /** Whether the user left during the last edit, which is then still to be settled. */
  function takeMissedLeave() {
    const hasMissed = hasMissedLeave;
    hasMissedLeave = false;
    return hasMissed;
  }

  function carryOutSubmitting(by: Parameters<typeof submit>[1]) {
    store.note({ type: 'carriedOut' });
    if (store.input) submit(store.input, by);
  }

  return { resolve, takeBack, takeMissedLeave, carryOut, carryOutSubmitting };
}
