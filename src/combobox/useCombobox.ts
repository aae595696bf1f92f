import { useId, useInsertionEffect, useState } from 'react';
import { useRows, type RowFilter } from '../rows/index.js';
import type { PropGetters, PublicState } from './api.js';
import { announce } from './aria/announce.js';
import { createPropGetters } from './aria/createPropGetters.js';
import { MESSAGES, withDefaults } from './aria/messages.js';
import { useListScroll } from './aria/useListScroll.js';
import { createController } from './createController.js';
import { useInputEffects } from './input/useInputEffects.js';
import { useInputRef } from './input/useInputRef.js';
import type { Options } from './options.js';
import { indexOfHighlight, type State } from './state/createStore.js';
import { isAskedOpen, isSearchable, NONE } from './state/reducer.js';
import { useWarnings } from './useWarnings.js';

export type Combobox = ReturnType<typeof useCombobox>;

/** The behaviour behind the public hook and both components. */
export function useCombobox(options: Options, filter?: RowFilter) {
  const listId = useId();
  const [input, inputRef] = useInputRef();
  const [state, setState] = useState(() => firstState(options));
  const messages = withDefaults(MESSAGES, options.messages);
  const query = state.isListingAll ? '' : state.query;
  // A list that the app holds open lists all for an empty input, unless it has recent searches to show.
  const listsAll = state.isListingAll || (!query && (options.inline || (options.open && !options.recent)));
  const isListing = isAskedOpen(state, options);
  const listing = useRows(options, {
    query,
    isListing,
    isSearchable: isListing && (listsAll || isSearchable(query, options)),
    listsRecents: input?.type !== 'password',
    recentTitle: messages.recent,
    needsSuggestion: Boolean(options.requireChoice),
    showsEmpty: options.openWhenEmpty,
    filter,
  });
  const view = { ...listing, options, state };
  const [controller] = useState(() => createController(view, setState, inputRef));
  // This runs before refs and layout effects, so whatever they set off sees this render.
  useInsertionEffect(() => controller.store.setView(view));

  const highlightedIndex = indexOfHighlight(view);
  useInputEffects(controller, input, view, messages.choiceRequired);
  useListScroll(controller.store, listId, view.query, highlightedIndex);
  useWarnings(options, view);

  // An inline list is no news to someone who has not come to it yet.
  const isUnvisited = options.inline && !controller.store.getLastReason();
  const api: PublicState<object> & PropGetters<object> = {
    isOpen: view.isShown,
    text: state.text,
    query: view.query,
    rows: view.rows,
    highlightedIndex,
    status: view.status,
    announcement: isUnvisited ? '' : announce(view, highlightedIndex, messages),
    ...createPropGetters(controller, { view, messages, listId, highlightedIndex, joinRef: inputRef.join }),
  };
  return { api, input, messages, listId, controller, view };
}

function firstState({ value, defaultValue, defaultOpen = false, highlightFirst }: Options): State {
  const text = String(value ?? defaultValue ?? '');
  return {
    isOpen: defaultOpen,
    query: text,
    isListingAll: defaultOpen && !text,
    highlight: highlightFirst ? 0 : NONE,
    text,
    textBeforeEdit: null,
  };
}
