import { toSuggestion, type ListedRow } from '../../rows/index.js';
import { fromRow, useSeveral, type Held, type Rules } from '../../selection/index.js';
import type { Model, ModelContext } from './model.js';

/** A multiple select's values. Choosing a row adds it, and choosing it again removes it. */
export function useMany({ props, records, messages, getController, commit }: ModelContext) {
  const { getName, getValue, getKeywords, isDisabled, onCreate, onChoose } = props;
  const max = props.max === undefined ? undefined : Number(props.max);
  const describe: Rules['describe'] = (entry) =>
    records.read([toSuggestion(entry)])[0] ?? { value: '', name: '', entry };
  const rules: Rules = { getName, getValue, getKeywords, isDisabled, max, onCreate, messages, describe };
  const onChange = (next: readonly Held[]) => commit(next.map(({ entry }) => entry));
  const several = useSeveral({ values: records, rules, getController, onChange, onChoose });
  const { pieces } = several;

  /** Chooses or removes every enabled row that is listed. */
  function selectAll(isRemoving: boolean) {
    const rows = getController()
      .store.getView()
      .rows.filter((row) => row.suggestion && !row.isDisabled);
    const listed = rows.map((row) => fromRow(row, props));
    const values = new Set(listed.map(({ value }) => value));
    if (isRemoving) several.removeAll(({ value }) => values.has(value));
    else several.add(listed);
  }

  const model: Model = {
    name: '',
    notice: several.whenFull,
    unchecked: several.unchecked,
    create: (text) => pieces.endText(text, true),
    forget: pieces.actions.reset,
    selection: {
      ...several.selection,
      isMultiple: true,
      isClearable: several.selection.isClearable || several.held.length > 0,
      findFirst,
      takeBack: () => '',
      edit: pieces.edit,
      choose(chosen, method) {
        const one = fromRow(chosen, props);
        const isChosen = records.getLatest().some(({ value }) => value === one.value);
        // Leaving with a whole name never removes it.
        if (!isChosen) several.add([one]);
        else if (method !== 'blur') several.removeAll(({ value }) => value === one.value);
        return !isChosen;
      },
      clear() {
        pieces.actions.reset();
        several.removeAll(() => true);
      },
    },
  };
  return { ...model, several, selectAll };
}

/** A search's best row is never the one that chooses all. */
function findFirst(rows: readonly ListedRow[]): number {
  return rows.find(({ action, isDisabled }) => !isDisabled && action?.isChosen === undefined)?.index ?? -1;
}
