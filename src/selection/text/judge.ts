import {
  closestTo,
  withoutCase,
  type Draft,
  type Entry,
  type Lookup,
  type RowOptions,
} from '../../rows/index.js';
import type { OnCreate, Outcome } from '../createCreator.js';
import { fromRow, valueOf, type Held } from '../held.js';
import type { Reason, ValueMessages } from '../messages.js';
import type { ADDRESSES } from './addresses.js';
import { checkText, type Constraints } from './checkText.js';
import type { Cell } from './readCells.js';
import { findOtherReadings, splitNames } from './splitNames.js';

/** What decides whether a text becomes a tag. */
export interface Rules extends RowOptions, Constraints {
  allowNew?: boolean;
  separators?: string;
  max?: number;
  messages: ValueMessages;
  onCreate?: OnCreate;
  /** Reads email addresses. Only tags pass it, so only they bundle the grammar. */
  addresses?: typeof ADDRESSES;
  /** Reads a new text, or the record that was created for it, as a value. */
  describe: (entry: Entry) => Held;
}

/** Text that did not become a tag. */
export interface Refusal {
  text: string;
  reason: Reason;
  /** `'unknown'` and `'full'` are no fault of the text's. `'failed'` and `'full'` may pass. */
  cause: 'unknown' | 'full' | 'failed' | 'invalid';
}

export interface Verdict {
  added: Held[];
  refused: Refusal[];
  /** The texts that a source must answer before this verdict stands. */
  questions: string[];
  /** The same for `onCreate`. Each is among the `added` meanwhile, to hold its place. */
  creations: string[];
}

/** What is known beside the suggestions. */
export interface Findings extends Lookup {
  /** The row that Enter has taken for a lone name. */
  picked?: Draft;
  outcomeOf: (text: string) => Outcome | undefined;
}

/** Decides what each name in some cells becomes. */
export function judge(
  cells: readonly Cell[],
  held: readonly Held[],
  lookup: Findings,
  rules: Rules,
): Verdict {
  const { allowNew, separators = '', max = Infinity, describe } = rules;
  const verdict: Verdict = { added: [], refused: [], questions: [], creations: [] };
  const { picked } = lookup;
  const readMailbox = (text: string) => rules.addresses?.read(text);
  const findOwner = rules.addresses?.createFinder(lookup, rules);
  const findRecord = (text: string) => closestTo(text, lookup.findByName(text))[0] ?? findOwner?.(text);
  const spellings = new Set(held.map(({ name }) => withoutCase(name)));
  const values = new Set(held.map(({ value }) => value));
  const isListed = (name: string) => findRecord(name) !== undefined;
  const isKnown = (name: string) => lookup.findByName(name).length > 0 || spellings.has(withoutCase(name));
  const refuse = (text: string, cause: Refusal['cause'], reason: Reason) =>
    void verdict.refused.push({ text, cause, reason });
  let addresses: Set<string> | undefined;
  let listedValues: Set<string> | undefined;

  /** A mailbox is asked for by its address, and then by its name. */
  function questionsFor(name: string): string[] {
    const { address = name, person } = readMailbox(name) ?? {};
    return person ? [address, person] : [address];
  }

  function add(tag: Held) {
    verdict.added.push(tag);
    values.add(tag.value);
  }

  function takeNew(name: string) {
    const { address } = readMailbox(name) ?? {};
    if (address) {
      addresses ??= new Set(held.flatMap(({ name }) => readMailbox(name)?.address.toLowerCase() ?? []));
      if (addresses.has(address.toLowerCase())) return;
    }
    // Where the whole of `Ann <ann@example.com>` is not allowed, its address may be.
    const text = address && checkText(name, rules) ? address : name;
    const fault = checkText(text, rules);
    if (fault) return refuse(name, 'invalid', fault);
    if (address) addresses?.add(address.toLowerCase());
    if (rules.onCreate) return takeCreated(text);
    // A form could not tell new text from the record that has it as an id.
    const tag = describe(text);
    listedValues ??= new Set(rules.getValue ? lookup.entries.map((entry) => valueOf(entry, rules)) : []);
    if (values.has(tag.value) || listedValues.has(tag.value))
      return refuse(name, 'invalid', ({ isTaken }) => isTaken);
    add(tag);
  }

  function takeCreated(text: string) {
    const outcome = lookup.outcomeOf(text);
    const tag = outcome && 'record' in outcome ? describe(outcome.record) : undefined;
    if (!outcome) {
      verdict.creations.push(text);
      verdict.added.push({ value: '', name: text, entry: text });
    } else if (!tag?.name)
      refuse(text, 'failed', ({ notCreated }) => ('reason' in outcome && outcome.reason) || notCreated);
    else if (!values.has(tag.value)) add(tag);
  }

  function take(name: string) {
    const record = picked ?? findRecord(name);
    const spelling = withoutCase(name);
    const tag = record && fromRow(record, rules);
    if ((tag && values.has(tag.value)) || (!picked && spellings.has(spelling))) return;
    spellings.add(spelling);

    const room = max - held.length - verdict.added.length;
    const question = record ? undefined : questionsFor(name).find((text) => !lookup.isAnswered(text));
    // No more is asked than could fit, but twice as much each round, so that a long paste takes few.
    const mayAsk = verdict.questions.length < Math.max(room, lookup.answers?.size ?? 0);
    if (room <= 0) refuse(name, 'full', ({ maxReached }) => maxReached(max));
    else if (question) verdict.questions.push(...(mayAsk ? [question] : []));
    else if (tag)
      return record.isDisabled ? refuse(name, 'unknown', ({ notAllowed }) => notAllowed) : add(tag);
    else if (questionsFor(name).some((text) => lookup.failed?.has(text)))
      refuse(name, 'failed', ({ notChecked }) => notChecked);
    else if (allowNew || rules.onCreate) takeNew(name);
    else refuse(name, 'unknown', ({ notListed }) => notListed);
  }

  // Unknown names may be parts of a known one, or the other way round. Those that `max` has kept out do not matter.
  const otherReadings: string[] = [];
  for (const cell of cells) {
    const names = splitNames(cell, separators, isKnown);
    const hasRoom = held.length + verdict.added.length < max;
    const hasFailed = names.some((name) => lookup.failed?.has(name));
    if (hasRoom && lookup.answers && !hasFailed && !names.every(isListed))
      otherReadings.push(...findOtherReadings(cell, isListed));
    names.forEach(take);
  }
  if (verdict.questions.length === 0)
    verdict.questions = otherReadings.filter((text) => !lookup.isAnswered(text));
  return verdict;
}
