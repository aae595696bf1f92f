import { fold } from '../rank/index.js';
import { draftSuggestions, type Draft, type Readers } from './draft.js';
import { nameOfEntry } from './entries.js';
import { valueOfEntry } from './identity.js';
import { createNameTable, placesLike, type NameTable } from './nameTable.js';
import type { Entry } from './types.js';

/** Every suggestion that a text names, in the order given. */
export type FindByName = (text: string) => Draft[];

/** A name without what people cannot be expected to type alike: case, accents, Unicode form and spacing. */
export const foldName = (name: string) => fold(name).trim().replace(/\s+/g, ' ');

/** A name without its case alone. Going by way of the capitals joins ß with SS, and ı and İ with i. */
export const withoutCase = (name: string) =>
  name.trim().toUpperCase().toLowerCase().normalize('NFD').replaceAll('i\u0307', 'i');

/** A text with a space for each line break, which an input would drop. */
export const toOneLine = (text: string) => text.replace(/\s+/g, (gap) => (/[\r\n]/.test(gap) ? ' ' : gap));

/** The suggestions that have a text as their value, whatever its case. */
export function findByValue(text: string, entries: readonly Entry[], readers: Readers): Draft[] {
  const wanted = text.trim().toLowerCase();
  const found = entries.filter((entry) => valueOfEntry(entry, readers)?.toLowerCase() === wanted);
  return draftSuggestions(
    found.map((item) => ({ item })),
    readers,
  );
}

/** Of those that a text names, the ones spelt most like it. One that can be chosen comes before all that. */
export function closestTo<Named extends Draft>(text: string, named: readonly Named[]): readonly Named[] {
  const narrow = (list: readonly Named[], test: (one: Named) => boolean) =>
    list.some(test) ? list.filter(test) : list;
  const choosable = narrow(named, ({ isDisabled }) => !isDisabled);
  const sameLetters = narrow(choosable, ({ name }) => withoutCase(name) === withoutCase(text));
  return narrow(sameLetters, ({ name }) => name.trim().normalize() === text.trim().normalize());
}

/**
 * Looks entries up by name. The table is made on the first call, or taken from `cache` if the names are the
 * same, since a list may be a new array on every render.
 */
export function createFinder(
  entries: readonly Entry[],
  readers: Readers,
  cache: { current: NameTable | undefined } = { current: undefined },
): FindByName {
  let table: NameTable | undefined;
  return (text) => {
    const { names } = (table ??= cache.current = tableOf(entries, readers, cache.current));
    const folded = foldName(text);
    const places = placesLike(text, table).filter((place) => folded && foldName(names[place]!) === folded);
    return draftSuggestions(
      places.map((place) => ({ item: entries[place] })),
      readers,
    );
  };
}

function tableOf(entries: readonly Entry[], readers: Readers, previous: NameTable | undefined): NameTable {
  // Spreading fills the holes of a sparse array, which `map` would keep.
  const names = [...entries].map((entry) => nameOfEntry(entry, readers));
  const isSame =
    previous?.names.length === names.length && names.every((name, at) => name === previous.names[at]);
  return isSame ? previous : createNameTable(names);
}
