import { useMemo } from 'react';
import type { Entry, NamedEntry, PassedOn, Suggestion, Untyped } from '../rows/index.js';
import type { PublicActions, UseSuggestibleInputResult } from './api.js';
import type { Controller } from './createController.js';
import type { Options, UseSuggestibleInputOptions } from './options.js';
import { useCombobox } from './useCombobox.js';

/** The behaviour of `<SuggestibleInput>` with no markup, for objects that `getName` names. */
export function useSuggestibleInput<Item extends Entry>(
  options: UseSuggestibleInputOptions<Item> & { getName: object },
): UseSuggestibleInputResult<Suggestion<Item>>;
/** The behaviour of `<SuggestibleInput>` with no markup, for the options of a generic wrapper. */
export function useSuggestibleInput<Item, Getter = never>(
  options: UseSuggestibleInputOptions<Item> & PassedOn<Getter>,
): UseSuggestibleInputResult<Suggestion<Item>>;
/** The behaviour of `<SuggestibleInput>` with no markup: state, prop getters and actions. */
export function useSuggestibleInput<Item extends NamedEntry = Untyped>(
  options?: UseSuggestibleInputOptions<Item>,
): UseSuggestibleInputResult<Suggestion<Item>>;
export function useSuggestibleInput(options: object = {}): unknown {
  const { api, controller } = useCombobox(options as Options);
  return { ...api, ...useMemo(() => publicActions(controller), [controller]) };
}

function publicActions({ store, actions }: Controller): PublicActions {
  return {
    open: () => actions.request({ type: 'open' }),
    close: () => store.dispatch({ type: 'close' }),
    toggle: actions.toggle,
    highlight: (index) => store.dispatch({ type: 'highlight', index }),
    choose: (index = store.getHighlightedRow()?.index ?? -1, method = 'click') =>
      actions.choose(store.getView().rows[index], method),
    clear: actions.clear,
    setText: actions.setText,
    loadMore: () => store.getView().loadMore(),
    retry: () => store.getView().retry(),
  };
}
