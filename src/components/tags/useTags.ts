import { useCallback, useMemo, useState } from 'react';
import { nameOfEntry, toSuggestion, type Entry } from '../../rows/index.js';
import type { TagMessages } from './messages.js';
import type { SuggestibleTagsProps } from './props.js';

export type TagsProps = SuggestibleTagsProps<Entry, boolean>;

/** A tag, with its name and the value that tells it from others. */
export interface Chosen {
  tag: object;
  name: string;
  value: string;
}

export type Tags = ReturnType<typeof useTags>;

/** The chosen tags, controlled or not, and what to say about the last change. */
export function useTags(props: TagsProps, messages: TagMessages) {
  const { defaultValue, onValueChange, getName, getValue, max = Infinity } = props;
  const [own, setOwn] = useState(defaultValue);
  const [news, setNews] = useState({ text: '', count: 0 });
  const entries = props.value === undefined ? own : props.value;

  const describe = useCallback(
    (entry: Entry): Chosen => {
      const tag = toSuggestion(entry);
      // `getName` is written for the app's own objects, and not for the bare `{ name }` of a text.
      const isText = String(Object.keys(tag)) === 'name';
      const name = nameOfEntry(entry, isText ? {} : { getName });
      return { tag, name, value: String((name && getValue?.(tag)) ?? name) };
    },
    [getName, getValue],
  );
  const chosen = useMemo(() => readTags(entries, describe), [entries, describe]);

  function change(next: Chosen[], announcement: string) {
    const tags = next.map(({ tag }) => tag);
    setOwn(tags);
    setNews({ text: announcement, count: tags.length });
    onValueChange?.(tags);
  }

  /** Adds those that are not tags yet, and returns the ones that `max` kept out. */
  function add(entries: readonly Entry[]): Entry[] {
    const next = [...chosen];
    const values = new Set(next.map(({ value }) => value));
    const refused = entries.filter((entry) => {
      const candidate = describe(entry);
      if (values.has(candidate.value)) return false;
      if (next.length >= max) return true;
      next.push(candidate);
      values.add(candidate.value);
      return false;
    });
    const names = next.slice(chosen.length).map(({ name }) => name);
    const limit = refused.length > 0 ? messages.maxReached(max) : '';
    if (names.length > 0) change(next, `${messages.tagsAdded(names, next.length)} ${limit}`.trim());
    else if (limit) setNews({ text: limit, count: chosen.length });
    return refused;
  }

  function remove(index: number) {
    const rest = chosen.filter((_, at) => at !== index);
    if (chosen[index]) change(rest, messages.tagRemoved(chosen[index].name, rest.length));
  }

  /** Goes back to `defaultValue`. As with `<input>`, a controlled value is the parent's to reset. */
  function reset() {
    if (props.value === undefined) change(readTags(defaultValue, describe), '');
  }

  // A change that a controlling parent refused is not announced.
  const announcement = news.count === chosen.length ? news.text : '';
  return { chosen, announcement, isFull: chosen.length >= max, describe, add, remove, reset };
}

const readTags = (entries: unknown, describe: (entry: Entry) => Chosen) =>
  Array.isArray(entries) ? entries.map(describe).filter(({ name }) => name) : [];
