import { lookUp, type Lookup } from '../../rows/index.js';
import type { Editor } from '../input/createEditor.js';
import { hasFocus } from '../input/inspect.js';
import type { Store } from '../state/createStore.js';
import { isWorthSearching, waitingList } from '../state/state.js';
import type { NameList } from '../seams.js';

export type Adding = ReturnType<typeof createAdding>;

/** Turns lists of names into tags: at once from an array, or else once the source has answered for each. */
export function createAdding(store: Store, editor: Editor) {
  function add(list: NameList) {
    const { options, state } = store.getView();
    const isKnown = typeof options.suggestions !== 'function' && !options.loading;
    if (isKnown && state.intents.length === 0) return void find(list, (lookup) => finish(list, lookup));
    // Until the names are resolved, the input holds them as text.
    editor.write(list.origin === 'typing' ? list.text + (list.rest ?? '') : toOneLine(list.text));
    if (list.origin !== 'typing') store.dispatch({ type: 'close' });
    store.note({ type: 'waiting', intent: { type: 'add', list } });
  }

  function find(list: NameList, onDone: (lookup: Lookup) => void) {
    const { options, selection, limit, findByName } = store.getView();
    if (typeof options.suggestions !== 'function') return onDone({ findByName, failed: new Set() });
    return lookUp(
      {
        getTexts: (...known) => selection?.adder?.getTexts(list, ...known) ?? [],
        isWorthSearching: (text) => isWorthSearching(text, options),
        onDone,
      },
      limit,
      options,
    );
  }

  function finish(list: NameList, lookup: Lookup) {
    const { input } = store;
    const left = store.getView().selection?.adder?.add(list, lookup) ?? list.text;
    // What was typed after the last separator is an edit that goes on.
    if (list.rest) editor.write(left);
    else editor.settle(left);

    const hasLeft = !input || !hasFocus(input) || ['blur', 'outside'].includes(store.getLastReason() ?? '');
    if (!left || hasLeft) return store.dispatch({ type: 'close' });
    if (list.origin !== 'typing') {
      store.dispatch({ type: 'value' });
      return store.dispatch({ type: 'open' });
    }
    store.dispatch({ type: 'input' });
  }

  /** Looks up the list that is waiting, and then adds it. Returns how to stop. */
  function carryOut() {
    const list = waitingList(store.getState());
    if (!list) return undefined;
    return find(list, (lookup) => {
      // Typing may have gone on after the separator, or have cancelled the list in this very moment.
      const latest = waitingList(store.getState());
      if (latest?.text !== list.text) return;
      store.note({ type: lookup.failed.size > 0 ? 'cancelled' : 'carriedOut' });
      finish(latest, lookup);
    });
  }

  return { add, carryOut };
}

/** An input would drop the line breaks, and run the names together. */
const toOneLine = (text: string) => text.trim().replace(/\s*[\t\r\n]\s*/g, ', ');
