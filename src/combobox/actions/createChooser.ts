import type { SyntheticEvent } from 'react';
import { recall, remember, type ListedRow, type RowAction } from '../../rows/index.js';
import type { Editor } from '../input/createEditor.js';
import { isLinkClick, navigate } from '../input/links.js';
import type { Store } from '../state/createStore.js';
import type { Candidate } from '../state/decide.js';
import { ON_TEXT } from '../state/highlight.js';
import type { ChooseDetails } from '../state/types.js';

export type Method = ChooseDetails['method'];

export type Chooser = ReturnType<typeof createChooser>;

/** Makes choices. Each edits the text, then changes the state, then calls back. */
export function createChooser(store: Store, editor: Editor) {
  function record(text: string, suggestion?: object) {
    if (store.input?.type !== 'password') remember(text, suggestion, store.getView().options);
  }

  function commit(choice: Candidate, method: Method, event?: SyntheticEvent) {
    const { name, index, section, suggestion, recent, href } = choice;
    const { options, state, stop, queryRange, selection } = store.getView();
    const { input } = store;
    stop();
    if (queryRange && state.place && input) editor.settle(...queryRange.replace(state.place, choice, input));
    else editor.settle(options.clearOnSelect ? '' : name);
    store.dispatch({ type: 'choose', index: Math.max(index, 0) });
    record(name, suggestion);
    if (recent) options.onChooseRecent?.(recent);
    if (suggestion && selection?.choose(choice, method) !== false) {
      const details = { method, index, query: state.query, section };
      // An event is circular, so it is left out of enumeration and the details can still be serialised.
      options.onChoose?.(suggestion, Object.defineProperty(details, 'event', { value: event }));
    }
    if (options.blurOnSelect) input?.blur();

    const isVetoed = event?.defaultPrevented || event?.nativeEvent.defaultPrevented;
    if (href && input && method !== 'blur' && !isVetoed && !isLinkClick(event)) navigate(href, input);
  }

  function run({ index }: ListedRow, action: RowAction) {
    const { options, stop } = store.getView();
    stop();
    action.run();
    store.dispatch({ type: 'choose', index });
    if (options.blurOnSelect) store.input?.blur();
  }

  function takeRow(row: ListedRow, method: Method, event?: SyntheticEvent) {
    if (row.action) return run(row, row.action);
    if (!row.recent) return commit(row, method, event);
    const { options, findByName, isCurrent } = store.getView();
    const named = recall(row.recent, findByName, options);
    const isVouched = named && !named.isDisabled && isCurrent;
    if (isVouched || !options.requireChoice) {
      const { suggestion, href } = named && !named.isDisabled ? named : ({} as Partial<Candidate>);
      return commit({ ...row, suggestion, href }, method, event);
    }
    // Only the source can say whether the search still stands for a suggestion.
    editor.write(row.name);
    store.note({ type: 'recalled', recent: row.recent });
    store.note({ type: 'waiting', intent: { type: 'recall', highlight: ON_TEXT, method } });
    options.onChooseRecent?.(row.recent);
  }

  return { record, commit, takeRow };
}
