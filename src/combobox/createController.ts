import { createActions } from './actions/createActions.js';
import { createChooser } from './actions/createChooser.js';
import { createResolver } from './actions/createResolver.js';
import { createCompleter } from './input/createCompleter.js';
import { createEditor } from './input/createEditor.js';
import type { Store } from './state/createStore.js';

export type Controller = ReturnType<typeof createController>;

/** Everything about one combobox that outlives a render. */
export function createController(store: Store) {
  const editor = createEditor(store);
  const completer = createCompleter(store, editor);
  const chooser = createChooser(store, editor);
  const resolver = createResolver(store, editor, chooser);
  return {
    store,
    editor,
    completer,
    resolver,
    actions: createActions({ store, editor, completer, chooser, resolver }),
    /** Focus and pointer flags shared by the handlers. */
    flags: {
      isFocused: false,
      isWindowAway: false,
      /** The press on the input that is under way. A second one is on a field whose list is open. */
      press: undefined as 'first' | 'second' | undefined,
      isPressOutside: false,
      pointerAt: '',
      lastChange: undefined as Event | undefined,
    },
  };
}
