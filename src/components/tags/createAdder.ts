import type { Adder } from '../../combobox/index.js';
import { closestTo, withoutCase, type FindByName } from '../../rows/index.js';
import { findDoubtful, holdsAny, splitNames } from './splitNames.js';
import type { Tags, TagsProps } from './useTags.js';

/** Turns text into tags: a paste, what a separator ends, or what is left on leaving. */
export function createAdder(tags: Tags, { allowNew, separators = '', addOnBlur }: TagsProps): Adder {
  const chosenNames = () => new Set(tags.chosen.map(({ name }) => withoutCase(name)));

  /** Tells the names of suggestions, and of the tags that are there already. */
  function knowing(findByName: FindByName) {
    const chosen = chosenNames();
    return (name: string) => findByName(name).length > 0 || chosen.has(withoutCase(name));
  }

  return {
    addsOnLeaving: Boolean(addOnBlur),

    readTyping(text, inserted) {
      if (!holdsAny(inserted, separators)) return undefined;
      const ends = [...separators].map((one) =>
        text.includes(one) ? text.lastIndexOf(one) + one.length : 0,
      );
      const end = Math.max(...ends);
      return { text: text.slice(0, end), rest: text.slice(end), origin: 'typing' };
    },

    getTexts(list, findByName, isAnswered) {
      const isKnown = knowing(findByName);
      const names = splitNames(list, separators, isKnown);
      return names.every(isAnswered) ? findDoubtful(list, separators, isKnown) : names;
    },

    add(list, { findByName, failed }) {
      const names = splitNames(list, separators, knowing(findByName));
      const seen = chosenNames();
      const candidates = names.flatMap((name) => {
        const [named] = closestTo(name, findByName(name));
        const spelling = withoutCase(named?.name ?? name);
        if (seen.has(spelling)) return [];
        seen.add(spelling);
        if (named) return { name, tag: named.isDisabled ? undefined : named.suggestion };
        return { name, tag: allowNew && !failed.has(name) ? { name } : undefined };
      });

      const refused = new Set(tags.add(candidates.flatMap(({ tag }) => tag ?? [])));
      const left = candidates.filter(({ tag }) => !tag || refused.has(tag)).map(({ name }) => name);
      if (list.origin !== 'typing') return left.join(', ');
      // Typed text that added nothing is left as it is: it may be the start of a name that holds the separator.
      const kept =
        left.length > 0 && left.length === names.length
          ? list.text
          : left.map((name) => name + [...separators][0]).join('');
      return kept + (list.rest ?? '');
    },
  };
}
