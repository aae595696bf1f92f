import type { Combobox, Selection } from '../../combobox/index.js';
import type { Entry } from '../../rows/index.js';
import type { Records, ValueMessages } from '../../selection/index.js';
import type { SelectProps } from './props.js';

/** What a select gives the part that holds its one value, or its several. */
export interface ModelContext {
  props: SelectProps;
  records: Records;
  messages: ValueMessages;
  getController: () => Combobox['controller'];
  /** Makes the user's change, and tells the form and the app. */
  commit: (entries: readonly Entry[]) => void;
}

/** What that part gives back. */
export interface Model {
  selection: Selection;
  /** The input's text while there is no search. */
  name: string;
  /** Shown above the rows, in place of `header`. */
  notice: string | undefined;
  /** The text that `onCreate` has just failed for. */
  unchecked?: string;
  create: (text: string) => void;
  /** Drops whatever is under way, as the app or a reset has set the value. */
  forget: () => void;
}
