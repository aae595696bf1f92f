import { Basic } from '../examples/Basic';
import { Comment } from '../examples/Comment';
import { Select } from '../examples/Select';
import { Tags } from '../examples/Tags';
import { Ticket } from '../examples/Ticket';
import { example } from './entry';

export const components = [
  example({
    id: 'input',
    title: 'Input',
    about:
      '`<SuggestibleInput>` needs one prop. Everything else that an `<input>` takes, its `ref` included, goes to the real one inside.',
    Demo: Basic,
    files: ['examples/Basic.tsx'],
  }),
  example({
    id: 'select',
    title: 'Select',
    about:
      '`<SuggestibleSelect>` goes where a `<select>` was: it holds one record and submits its id, so cities of one name stay apart.',
    Demo: Select,
    files: ['examples/Select.tsx', 'examples/onSubmitData.ts', 'data/namesakes.ts'],
  }),
  example({
    id: 'tags',
    title: 'Tags',
    about:
      '`<SuggestibleTags>` chooses several, and a form gets an entry for each. Any of the `separators` ends a tag as typed, and with `addOnBlur` so does leaving. Backspace and the arrows reach the tags. Try pasting `Go, Lua, Zig`.',
    Demo: Tags,
    files: ['examples/Tags.tsx', 'examples/onSubmitData.ts'],
    switches: { allowNew: true, addOnBlur: true, max: [8, 3] },
  }),
  example({
    id: 'textarea',
    title: 'Textarea',
    about:
      '`<SuggestibleTextarea>` is a real `<textarea>` that suggests after a trigger. Type `@` for people, `#` for issues from a source, or `:` and a name for emoji.',
    Demo: Comment,
    files: ['examples/Comment.tsx', 'data/project.ts'],
  }),
  example({
    id: 'ticket',
    title: 'A whole form',
    about:
      'A saved ticket holds only ids. Under react-hook-form, a select loads its assignee, a `multiple` one its labels, and tags check each address.',
    Demo: Ticket,
    files: ['examples/Ticket.tsx', 'data/tracker.ts', 'examples/Ticket.module.css'],
  }),
];
