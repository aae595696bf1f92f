import { Restyled } from '../examples/Restyled';
import { Frameworks } from '../page/Frameworks';
import { Playground } from '../page/Playground';
import { example } from './entry';

export const look = [
  {
    id: 'theme',
    title: 'Theme playground',
    about:
      'Colours and sizes are `--suggestible-*` variables, which any ancestor can set. Tune them here, and copy the CSS.',
    body: <Playground />,
  },
  example({
    id: 'restyled',
    title: 'Restyled',
    about:
      'Plain CSS on the documented classes. One class of yours beats any default rule, whichever loads first.',
    Demo: Restyled,
    files: ['examples/Restyled.css', 'examples/Restyled.tsx'],
  }),
  example({
    id: 'frameworks',
    title: 'Bootstrap and Tailwind',
    about:
      'With `bare`, the `<input>` stands alone, so input groups, floating labels, `flex-1` and `peer` work as they did. The list takes the field’s look, or the colour behind a see-through one, and variables still apply.',
    Demo: Frameworks,
    files: ['examples/InBootstrap.tsx', 'examples/InTailwind.tsx'],
  }),
];
