import { attempt } from '../../../attempt.js';
import type { Options, QueryRange } from '../../../combobox/index.js';
import type { Triggers } from '../props.js';
import { followMention, type MentionPlace } from './followMention.js';
import { keepLiteral } from './keepLiteral.js';
import { replaceMention } from './replaceMention.js';

/** Makes the mention at the caret the query. `own` holds the options that apply under every trigger. */
export function createQueryRange(triggers: Triggers, own: Options): QueryRange<MentionPlace> {
  return {
    follow: (last, move) => followMention(last, move, triggers),

    optionsFor: ({ kind }) => ({
      ...triggers[kind],
      ...own,
      highlightFirst: true,
      openWhenEmpty: Boolean(triggers[kind]?.empty),
      // These are asked about the query as it is followed, and never about the whole text.
      minQueryLength: 0,
      shouldSuggest: undefined,
      onQueryChange: undefined,
    }),

    filterFor: ({ text }, options, respell) => keepLiteral(text, options, respell),

    replace(place, { name, suggestion }, { maxLength }) {
      const { kind } = place.active!;
      const text = attempt(() => suggestion && triggers[kind]?.getText?.(suggestion)) ?? kind + name;
      return replaceMention(
        place,
        { name, text: String(text), allowSpaces: triggers[kind]?.allowSpaces },
        maxLength,
      );
    },

    onQueryChange: ({ kind, text }) => attempt(() => triggers[kind]?.onQueryChange?.(text)),
  };
}
