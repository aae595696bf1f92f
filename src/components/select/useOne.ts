import { useState } from 'react';
import type { Entry } from '../../rows/index.js';
import { useCreation, useSearch, valueOf } from '../../selection/index.js';
import type { Model, ModelContext } from './model.js';

/** A select's single value, which choosing, creating and emptying change. */
export function useOne({ props, records, messages, getController, commit }: ModelContext) {
  const { getters } = records;
  const [held] = records.current;
  const [created, setCreated] = useState<object>();

  function change(record: object | undefined) {
    const [before] = records.getLatest();
    const value = record ? valueOf(record, getters) : '';
    // A list of fresh objects repeats the chosen record. Only one that has its value twice holds another.
    const hasValue = (entry: Entry) => typeof entry === 'object' && valueOf(entry, getters) === value;
    const isOther = () =>
      value &&
      record !== before?.record &&
      getController().store.getView().entries.filter(hasValue).length > 1;
    if (value !== (before?.value ?? '') || isOther()) commit([record]);
  }

  function onRefused(text: string) {
    const { store, actions } = getController();
    actions.cancelWaiting();
    if (store.input?.value === text) actions.replaceText(text);
  }

  function onCreated(record: object) {
    setCreated(record);
    change(record);
  }

  const search = useSearch(records, change);
  const creating = useCreation(props.onCreate, onCreated, onRefused);
  const { creation } = creating;
  const reason = creation?.reason === undefined ? undefined : creation.reason || messages.notCreated;
  const complaint = creation && reason && messages.tagRefused(creation.text, reason);
  const progress = creation && !reason ? messages.creating([creation.text]) : undefined;
  const success =
    created && held?.value === valueOf(created, getters) ? messages.created(held.name) : undefined;

  /** Whatever the user does next, the news of a creation is old. */
  function then<Args extends unknown[], Result>(drop: () => void, action: (...args: Args) => Result) {
    return (...args: Args) => {
      setCreated(undefined);
      drop();
      return action(...args);
    };
  }

  const model: Model = {
    name: creation?.text ?? held?.name ?? '',
    notice: reason,
    unchecked: reason && creation?.text,
    create(typed) {
      const text = typed.trim();
      getController().actions.settleText(text);
      creating.start(text);
    },
    forget: then(creating.cancel, search.forget),
    selection: {
      ...search.selection,
      isClearable: held?.name === '',
      isPending: progress !== undefined,
      complaint,
      news: complaint ?? progress ?? success,
      choose: then(creating.cancel, search.selection.choose),
      clear: then(creating.cancel, search.selection.clear),
      edit: then(creating.cancel, search.selection.edit),
      takeBack: then(creating.dismiss, () => creating.getLatest()?.text ?? search.selection.takeBack()),
    },
  };
  return { ...model, reason, progress };
}
