import { createActions } from './createActions.js';
import { createEditor } from './input/createEditor.js';
import { createStore } from './state/createStore.js';

export type Controller = ReturnType<typeof createController>;

/** Everything about one combobox that outlives a render. */
export function createController(...parts: Parameters<typeof createStore>) {
  const store = createStore(...parts);
  const editor = createEditor(store);
  return {
    store,
    editor,
    actions: createActions(store, editor),
    /** What one event must leave behind for the next. */
    trail: { isFocused: false, isWindowAway: false, isPressOutside: false, pointerAt: '' },
  };
}
