import { isLocked, type Combobox } from '../../combobox/index.js';
import { foldName, nameOfEntry, type ListedRow, type Lookup } from '../../rows/index.js';
import { createCreator } from '../createCreator.js';
import type { Held } from '../held.js';
import type { Live } from '../useLiveState.js';
import { createLookups, type Batch } from './createLookups.js';
import { judge, type Refusal, type Rules, type Verdict } from './judge.js';
import { wholeCell } from './readCells.js';
import { splitNames } from './splitNames.js';

/** The ended text that is not a value. */
export interface PieceState {
  /** What waits for an answer, in the order that it was ended. */
  waiting: readonly Batch[];
  /** Whether the first of those waits for `onCreate`. */
  isCreating?: boolean;
  refused: readonly Refusal[];
  /** A lone refused piece that has gone back to the input, for as long as it stands there unchanged. */
  returned?: { text: string; refusal: Refusal; time: number };
}

export const NO_PIECES: PieceState = { waiting: [], refused: [] };

/** The latest render's view of the field. */
export interface PieceContext {
  controller: Combobox['controller'];
  rules: Rules;
  getHeld: () => readonly Held[];
  /** Makes values of what was added. `row` is the one that an early Enter has taken. */
  onVerdict: (verdict: Verdict, row: ListedRow | undefined, typed: string) => void;
}

/** A verdict, with the row that an early Enter has taken. */
type Judged = Verdict & { row: ListedRow | undefined };

export type Pieces = ReturnType<typeof createPieces>;

/** Takes ended text, and makes values of it in order, as the answers come. None of it is lost on the way. */
export function createPieces(state: Live<PieceState>, getContext: () => PieceContext) {
  const getView = () => getContext().controller.store.getView();
  const getInput = () => getContext().controller.store.input;
  const getActions = () => getContext().controller.actions;
  const update = (changes: Partial<PieceState>) => state.set({ ...state.get(), ...changes });
  const lookups = createLookups(
    getView,
    (batch, lookup) => judgeBatch({ ...batch, findRow: undefined }, lookup).questions,
    advance,
  );
  const creator = createCreator(advance);
  let isAdvancing = false;

  /** What a batch comes to, with these values before it. */
  function judgeBatch(batch: Batch, lookup: Lookup, held = getContext().getHeld()): Judged {
    const { rules } = getContext();
    const [name = '', other] = batch.names;
    const answer = lookup.answers && (lookup.answers.get(name) ?? []);
    const row = other === undefined ? batch.findRow?.(answer) : undefined;
    const picked = row?.suggestion && row;
    return { ...judge(batch.cells, held, { ...lookup, picked, outcomeOf: creator.outcomeOf }, rules), row };
  }

  /** Has the records created that the answered batches need, all at once. Returns the first batch's verdict if it stands. */
  function startCreating(waiting: readonly Batch[]): Judged | undefined {
    const found = waiting.map(lookups.find);
    const {
      rules: { onCreate },
      getHeld,
    } = getContext();
    let held = getHeld();
    for (const [at, batch] of waiting.entries()) {
      const lookup = found[at];
      if (!lookup) break;
      const verdict = judgeBatch(batch, lookup, held);
      for (const text of verdict.creations) creator.start(text, onCreate!);
      if (verdict.creations.some(creator.outcomeOf)) return startCreating(waiting);
      if (at === 0 && verdict.creations.length === 0) return verdict;
      held = [...held, ...verdict.added];
    }
    return undefined;
  }

  /** Queues ended text. `rest` is what the input holds from now on, if the text came from there. */
  function end(ended: Omit<Batch, 'names'>, rest?: string) {
    const { separators = '' } = getContext().rules;
    const names = ended.cells.flatMap((cell) => splitNames(cell, separators, () => false));
    update({ waiting: [...state.get().waiting, { ...ended, names }], returned: undefined });
    advance(rest);
  }

  /** Settles every batch whose answer has come and whose turn it is. */
  function advance(rest?: string) {
    // Editing the text may make React render, which calls this again.
    if (isAdvancing) return;
    isAdvancing = true;
    try {
      for (;;) {
        const { waiting } = state.get();
        giveUpAllBut(waiting);
        const verdict = startCreating(waiting);
        const lookup = waiting[0] && lookups.find(waiting[0]);
        const isCreating = !verdict && lookup !== undefined;
        if (isCreating !== Boolean(state.get().isCreating)) update({ isCreating });
        if (!verdict) break;
        settle(waiting[0]!, lookup!, verdict, rest);
        rest = undefined;
      }
      if (rest !== undefined) getActions().replaceText(rest, rest !== '');
    } finally {
      isAdvancing = false;
    }
    const { returned } = state.get();
    if (returned && returned.text !== getInput()?.value) update({ returned: undefined });
  }

  function giveUpAllBut(waiting: readonly Batch[]) {
    lookups.keepOnly(waiting);
    // A new tag may be the address in a longer name.
    creator.keepOnly((text) =>
      waiting.some(({ cells }) =>
        cells.some((cell) => cell.text.includes(text) || cell.parts.some(({ name }) => name === text)),
      ),
    );
  }

  function settle(batch: Batch, lookup: Lookup, verdict: Judged, rest: string | undefined) {
    const { row } = verdict;
    const input = getInput();
    const isAlone = state.get().waiting.length === 1 && state.get().refused.length === 0;
    const mayReturn = isAlone && input && !isLocked(input) && !(rest ?? input.value);
    const text = mayReturn ? textToReturn(batch, verdict, lookup, getContext().rules) : undefined;
    if (text !== undefined) getActions().replaceText(text);
    else if (rest !== undefined) getActions().replaceText(rest, rest !== '');

    const { waiting, refused } = state.get();
    const [first, second] = verdict.refused;
    const refusal = first && second && text ? { ...first, text: text.trim() } : first;
    update({
      waiting: waiting.filter((one) => one !== batch),
      ...(text !== undefined && refusal
        ? { returned: { text, refusal, time: performance.now() } }
        : { refused: join(refused, verdict) }),
    });
    getContext().onVerdict(verdict, row, batch.typed ?? '');

    // A form is not sent behind the back of someone whose text could not be checked.
    if (verdict.refused.some(({ cause }) => cause === 'failed')) getActions().cancelWaiting();
    else if (batch.findRow && !row && text && refusal?.cause === 'unknown') getActions().submitAsEnter();
  }

  /** Removes a pending or refused piece. */
  function remove(text: string) {
    const { waiting, refused } = state.get();
    const without = (batch: Batch): Batch[] => {
      if (!batch.names.includes(text)) return [batch];
      const names = batch.names.filter((name) => name !== text);
      return names.length > 0 ? [{ names, cells: names.map(wholeCell) }] : [];
    };
    update({ waiting: waiting.flatMap(without), refused: refused.filter((one) => one.text !== text) });
    advance();
  }

  function retry(text: string) {
    remove(text);
    end({ cells: [wholeCell(text)] });
  }

  /** Makes a tag of what stands in the input, so that other text can take its place. */
  function setAside() {
    const { refused, returned } = state.get();
    const text = getInput()?.value.trim();
    const reason: Refusal['reason'] = ({ notFinished }) => notFinished;
    const refusal = returned?.refusal ?? (text ? { text, reason, cause: 'invalid' as const } : undefined);
    if (refusal) update({ refused: join(refused, { refused: [refusal] }), returned: undefined });
  }

  /** Puts a refused piece back in the input. */
  function edit(text: string) {
    setAside();
    getInput()?.focus();
    remove(text);
    getActions().replaceText(text, true);
  }

  function reset() {
    state.set(NO_PIECES);
    giveUpAllBut([]);
  }

  return {
    end,
    advance,
    remove,
    retry,
    edit,
    setAside,
    hasReturned: () => state.get().returned !== undefined,
    reset,
    abort: () => giveUpAllBut([]),
  };
}

/** Adds a verdict's refusals. Text that is refused again is there once. */
function join(refused: readonly Refusal[], verdict: Pick<Verdict, 'refused'>): Refusal[] {
  return [...new Map([...refused, ...verdict.refused].map((one) => [one.text, one])).values()];
}

/** What goes back to the input: a lone refused piece, or typing that may be the start of a name with separators. */
function textToReturn(
  { typed, cells }: Batch,
  { added, refused }: Verdict,
  { entries }: Lookup,
  rules: Rules,
) {
  const [first, second] = refused;
  if (!first || typed === undefined) return second ? undefined : first?.text;
  const part = cells.flatMap(({ parts }) => parts).find(({ name }) => name === first.text);
  if (!second) return added.length === 0 ? typed : first.text + (part?.separator ?? '');
  const start = foldName(typed);
  const mayGoOn =
    added.length === 0 && entries.some((entry) => foldName(nameOfEntry(entry, rules)).startsWith(start));
  return mayGoOn ? typed : undefined;
}
