import { Basic } from '../examples/Basic';
import { Objects } from '../examples/Objects';
import { Restyled } from '../examples/Restyled';
import { Ticket } from '../examples/Ticket';
import { Playground } from '../page/Playground';
import { example } from './entry';

export const basics = [
  example({
    id: 'basic',
    title: 'Basic',
    about:
      'One prop is enough. Everything else that an `<input>` takes, its `ref` included, goes to the real one inside.',
    Demo: Basic,
    files: ['examples/Basic.tsx'],
  }),
  example({
    id: 'ticket',
    title: 'A whole form',
    about:
      'A saved ticket holds only ids. Under react-hook-form, a select loads its assignee, a `multiple` one its labels, and tags check each address.',
    Demo: Ticket,
    files: ['examples/Ticket.tsx', 'data/tracker.ts', 'examples/Ticket.module.css'],
  }),
  example({
    id: 'objects',
    title: 'Objects',
    about:
      'An object needs a `name` and may have a `class`. The other fields are yours, and reach `onChoose` with their types.',
    Demo: Objects,
    files: ['examples/Objects.tsx', 'data/canadianCities.ts', 'examples/Objects.css'],
  }),
  example({
    id: 'restyled',
    title: 'Restyled',
    about:
      'Plain CSS on the documented classes. One class of yours beats any default rule, whichever loads first.',
    Demo: Restyled,
    files: ['examples/Restyled.css', 'examples/Restyled.tsx'],
  }),
  {
    id: 'theme',
    title: 'Theme playground',
    about:
      'Colours and sizes are `--suggestible-*` variables, which any ancestor can set. Tune them here, and copy the CSS.',
    body: <Playground />,
  },
];
