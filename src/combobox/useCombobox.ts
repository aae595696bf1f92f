import { useId, useInsertionEffect, useState } from 'react';
import type { InnerApi } from './api.js';
import { announce } from './aria/announce.js';
import { createPropGetters } from './aria/createPropGetters.js';
import { MESSAGES } from './aria/messages.js';
import { useListScroll } from './aria/useListScroll.js';
import { useNextPage } from './aria/useNextPage.js';
import { createController } from './createController.js';
import { useInputEffects } from './input/useInputEffects.js';
import { useInputRef } from './input/useInputRef.js';
import { useIntents } from './input/useIntents.js';
import { useMessages, useRespell } from './locale.js';
import type { Options } from './options.js';
import { createStore } from './state/createStore.js';
import { indexOfHighlight } from './state/highlight.js';
import { firstState } from './state/state.js';
import { useView } from './state/useView.js';
import { useGuarded } from './useGuarded.js';
import { useOptionChecks } from './useOptionChecks.js';
import type { Seams } from './seams.js';

export type Combobox = ReturnType<typeof useCombobox>;

/** The behaviour behind the public hook and the components. */
export function useCombobox(given: Options, seams: Seams = {}) {
  const listId = useId();
  const [input, inputRef] = useInputRef();
  const [state, setState] = useState(() => firstState(given, seams));
  const part = state.place?.query;
  const options = useGuarded((part && seams.queryRange?.optionsFor(part)) ?? given);
  const messages = useMessages(MESSAGES, options.messages);
  const respell = useRespell();
  const view = useView(options, seams, state, input?.type === 'password' ? null : messages.recent, respell);
  const [controller] = useState(() => createController(createStore(view, setState, inputRef)));
  // This runs before refs and layout effects, so whatever they set off sees this render.
  useInsertionEffect(() => controller.store.setView(view));

  const highlightedIndex = indexOfHighlight(view);
  useInputEffects(controller, input, view, messages);
  useIntents(controller, input, view);
  useListScroll(controller.store, listId, view.query, highlightedIndex);
  useNextPage(controller.store, listId, view);
  useOptionChecks(view, inputRef);

  // Do not announce an inline list before the user interacts with it.
  const isUnvisited = options.inline && !controller.store.getLastReason();
  const api: InnerApi = {
    isOpen: view.isShown,
    text: state.text,
    query: view.query,
    rows: view.rows,
    highlightedIndex,
    status: view.status,
    hasMore: view.hasMore,
    announcement: isUnvisited ? '' : seams.selection?.news || announce(view, highlightedIndex, messages),
    ...createPropGetters(controller, { view, messages, listId, highlightedIndex, joinRef: inputRef.join }),
  };
  return { api, input, messages, respell, listId, controller, view };
}
