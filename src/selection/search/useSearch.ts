import type { Edit, Selection } from '../../combobox/index.js';
import { foldName } from '../../rows/index.js';
import { createMatcher, type Held } from '../held.js';
import { useLiveState } from '../useLiveState.js';
import type { Records } from '../useRecords.js';

interface Memory {
  /** The last record that the user changed the value from. */
  former?: Held;
  /** What in the present search makes that record the one that is meant. */
  since?: 'emptied' | 'undone';
}

/** Lets the search for a single value be taken back. `onChange` gets the user's new record, or none. */
export function useSearch(records: Records, onChange: (record: object | undefined) => void) {
  const [, memory] = useLiveState<Memory>({});
  const getHeld = () => records.getLatest()[0];

  function change(record: object | undefined, since?: Memory['since']) {
    const before = getHeld();
    const { former } = memory.get();
    memory.set({ former: before?.record && before.record !== record ? before : former, since });
    onChange(record);
  }

  function edit({ text, isFirst, isUndo }: Edit) {
    const { former } = memory.get();
    const since = (isFirst ? undefined : memory.get().since) ?? (isUndo ? 'undone' : undefined);
    const held = getHeld();
    // An id with no name has no text to empty.
    if (!text && held?.name) change(undefined, 'emptied');
    else if (!held && since && text === former?.name) change(former.record, since);
    else if (since !== memory.get().since) memory.set({ former, since });
  }

  function takeBack() {
    const { former, since } = memory.get();
    if (since === 'emptied' && former && !getHeld()) change(former.record);
    return getHeld()?.name ?? '';
  }

  /** The record that this name stands for, whatever namesakes it has. */
  function findMeant(name: string): Held | undefined {
    const { former, since } = memory.get();
    return [records.current[0], since && former].find(
      (held) => held && foldName(held.name) === foldName(name),
    );
  }

  const isPreferred = (suggestion: object, name: string) => {
    const meant = findMeant(name);
    return meant !== undefined && createMatcher([meant], records.getters)(suggestion);
  };

  const selection = {
    choose: ({ suggestion }) => change(suggestion),
    clear: () => change(undefined),
    edit,
    takeBack,
    isPreferred,
    findFirst: (rows, query) =>
      findMeant(query) &&
      rows.find(({ suggestion, isDisabled }) => suggestion && !isDisabled && isPreferred(suggestion, query))
        ?.index,
  } satisfies Selection;
  return { selection, forget: () => memory.set({}) };
}
