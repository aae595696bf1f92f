import { createActions } from './actions/createActions.js';
import type { createAdding } from './actions/createAdding.js';
import { createChooser } from './actions/createChooser.js';
import { createResolver } from './actions/createResolver.js';
import { createCompleter } from './input/createCompleter.js';
import { createEditor } from './input/createEditor.js';
import type { Store } from './state/createStore.js';

export type Controller = ReturnType<typeof createController>;

/** Everything about one combobox that outlives a render. */
export function createController(store: Store, withAdding?: typeof createAdding) {
  const editor = createEditor(store);
  const completer = createCompleter(store, editor);
  const chooser = createChooser(store, editor);
  const adding = withAdding?.(store, editor);
  const resolver = createResolver(store, editor, chooser, adding);
  return {
    store,
    editor,
    completer,
    adding,
    resolver,
    actions: createActions({ store, editor, completer, chooser, resolver }),
    /** Focus and pointer flags shared by the handlers. */
    flags: {
      isFocused: false,
      isWindowAway: false,
      isPressOutside: false,
      pointerAt: '',
      lastChange: undefined as Event | undefined,
    },
  };
}
