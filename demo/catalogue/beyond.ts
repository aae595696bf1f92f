import { Comment } from '../examples/Comment';
import { ControlledTags } from '../examples/ControlledTags';
import { Recipients } from '../examples/Recipients';
import { Select } from '../examples/Select';
import { Tags } from '../examples/Tags';
import { WindowedCities } from '../page/WindowedCities';
import { example } from './entry';

export const beyond = [
  example({
    id: 'select',
    title: 'Select',
    about:
      '`<SuggestibleSelect>` goes where a `<select>` was: it holds one record and submits its id, so cities of one name stay apart.',
    Demo: Select,
    files: ['examples/Select.tsx', 'data/namesakes.ts'],
  }),
  example({
    id: 'tags',
    title: 'Tags',
    about:
      '`<SuggestibleTags>` chooses several, and a form gets an entry for each. Backspace and the arrows reach the tags. Try pasting `Go, Lua, Zig`.',
    Demo: Tags,
    files: ['examples/Tags.tsx'],
    switches: { allowNew: true, max: [8, 3] },
  }),
  example({
    id: 'recipients',
    title: 'Tags as you type',
    about:
      'Any of the `separators` ends a tag, and with `addOnBlur` so does leaving. Both take the text as typed, not the highlighted row.',
    Demo: Recipients,
    files: ['examples/Recipients.tsx'],
    switches: { addOnBlur: true },
  }),
  example({
    id: 'controlled-tags',
    title: 'Controlled tags',
    about:
      'Hold the tags in your own state, as objects. `renderTag` says what each shows, and `getValue` what a form submits for it.',
    Demo: ControlledTags,
    files: ['examples/ControlledTags.tsx', 'data/airports.ts'],
  }),
  example({
    id: 'mentions',
    title: 'Mentions',
    about:
      '`<SuggestibleTextarea>` is a real `<textarea>` that suggests after a trigger. Type `@` for people, `#` for issues from a source, or `:` and a name for emoji.',
    Demo: Comment,
    files: ['examples/Comment.tsx', 'data/project.ts'],
  }),
  example({
    id: 'windowed',
    title: 'Headless hook',
    about:
      '`useSuggestibleInput` is the behaviour with no markup. Here it drives 100,000 rows, windowed by TanStack Virtual, with the same keys and ARIA.',
    Demo: WindowedCities,
    files: ['examples/Windowed.tsx', 'examples/WindowedList.tsx', 'examples/Windowed.module.css'],
  }),
];
