import { IsolatedBootstrap, IsolatedTailwind } from '../page/Frameworks';
import { example } from './entry';

export const frameworks = [
  example({
    id: 'bootstrap',
    title: 'Bootstrap',
    about:
      'With `bare`, the `<input>` stands alone, so input groups and floating labels work as they did. The list takes its look.',
    Demo: IsolatedBootstrap,
    files: ['examples/InBootstrap.tsx'],
  }),
  example({
    id: 'tailwind',
    title: 'Tailwind',
    about:
      '`flex-1` and `peer` work as on any input. The list of a see-through field takes the colour behind it, and variables still apply.',
    Demo: IsolatedTailwind,
    files: ['examples/InTailwind.tsx'],
  }),
];
