import type { Respell } from '../rank/index.js';
import type { ActionRows, Draft, Entry, ListedRow, RowFilter } from '../rows/index.js';
import type { Options } from './options.js';
import type { ChangeReason, ChooseDetails } from './state/types.js';

/** A change that the user made to the text. */
export interface Edit {
  text: string;
  /** What was typed, unless an input method is still composing it. */
  inserted: string;
  /** Whether it begins a search. */
  isFirst: boolean;
  isUndo: boolean;
  /** Whether a person made it, and not a script, so that its timing means something. */
  isTrusted?: boolean;
}

/** Enter or leaving, with text that no row has taken. */
export interface Ending {
  text: string;
  by: 'enter' | 'leave';
  /** Given if Enter was meant for a row that had yet to come. It finds that row in a source's answer, or in the array. */
  findRow?: (answer?: readonly Entry[]) => ListedRow | undefined;
}

/** The values that a field holds, and what choosing, ending text and leaving do to them. */
export interface Selection {
  /** Removes or disables rows. */
  filter?: RowFilter;
  /** A click or an arrow lists everything, as does an empty text. */
  opensOnAll?: boolean;
  /** Whether several rows can be ticked at once. */
  isMultiple?: boolean;
  /** Tells the suggestions that are values. Missing while there are none. */
  isChosen?: (suggestion: object) => boolean;
  /** Tells the suggestion that is meant when several have the typed name. */
  isPreferred?: (suggestion: object, name: string) => boolean;
  /** The row that `highlightFirst` gives, or -1. Default: the first that can be chosen. */
  findFirst?: (rows: readonly ListedRow[], query: string) => number | undefined;
  /** Whether leaving may change the value. */
  settlesOnLeaving?: boolean;
  /** Whether a value is on its way, so that the form's submission must wait. */
  isPending?: boolean;
  /** Whether the clear button has something to remove while the text is empty. */
  isClearable?: boolean;
  /** Why the form may not be submitted. */
  complaint?: string;
  /** What to say in place of the list's status. */
  news?: string;

  /** Returns `false` if the row was not chosen but removed from the values. */
  choose: (chosen: Draft, method: ChooseDetails['method']) => boolean | void;
  edit: (edit: Edit) => void;
  clear: (hadText: boolean) => void;
  /** Takes ended text out of the input, and returns whether it did. */
  end?: (ending: Ending) => boolean;
  /** Given where the text is only a search. Brings back the value from before it, and returns the text to show. */
  takeBack?: () => string;
}

/** A part of the text, as `[start, end)`. */
export type TextRange = readonly [start: number, end: number];

/** What is searched for. Queries of different kinds have different suggestions. */
export interface Query {
  text: string;
  kind: string;
}

/** Where the query is. It is kept in the state, with whatever else `QueryRange` must remember. */
export interface QueryPlace {
  /** The list is asked for while there is one. */
  query: Query | null;
}

/** What may have moved the query. */
export interface QueryMove {
  type: ChangeReason;
  /** That of the `input` event, for an edit. */
  inputType?: string;
  text: string;
  /** The selection, unless the element has yet to hold this text. */
  selected?: TextRange;
  /** Whether the text is as the app or a choice left it, with no edit since. */
  isSettled: boolean;
  /** Whether the last query is known to match nothing. */
  wasEmpty: boolean;
}

/** For a text of which only a part is the query, and only at times. */
export interface QueryRange<Place extends QueryPlace = QueryPlace> {
  /** Where the query is after a move. It is pure, and gives `last` if nothing has changed. */
  follow(last: Place | undefined, move: QueryMove): Place | undefined;
  /** The options in force for a query. */
  optionsFor(query: Query): Options;
  filterFor(query: Query, options: Options, respell: Respell): RowFilter | undefined;
  /** What a choice writes, and the part of the text that it replaces. */
  replace(place: Place, choice: Draft, input: HTMLInputElement): [text: string, range: TextRange];
  onQueryChange(query: Query): void;
}

/** All that a component can change about the behaviour of the plain input. */
export interface Seams {
  /** Default: the query is all of the text. */
  queryRange?: QueryRange;
  actionRows?: ActionRows;
  selection?: Selection;
}
