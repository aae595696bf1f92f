import { CustomRendering } from '../examples/CustomRendering';
import { Keywords } from '../examples/Keywords';
import { Links } from '../examples/Links';
import { Recent } from '../examples/Recent';
import { Sections } from '../examples/Sections';
import { Translated } from '../examples/Translated';
import { example } from './entry';

export const content = [
  example({
    id: 'sections',
    title: 'Sections',
    about:
      '`getSection` puts rows under titles, the section with the best row first. The keys skip a row that `isDisabled`.',
    Demo: Sections,
    files: ['examples/Sections.tsx', 'data/produce.ts'],
  }),
  example({
    id: 'keywords',
    title: 'Why it matched',
    about: '`getKeywords` finds a row by more than its name, and `showKeywords` shows which keywords did.',
    Demo: Keywords,
    files: ['examples/Keywords.tsx', 'data/airports.ts'],
  }),
  example({
    id: 'custom',
    title: 'Custom rendering',
    about: 'Your own rows, input, header, footer and empty state, styled with CSS Modules.',
    Demo: CustomRendering,
    files: ['examples/CustomRendering.tsx', 'examples/CustomRendering.module.css', 'data/airports.ts'],
  }),
  example({
    id: 'links',
    title: 'Links',
    about:
      'With `getHref` a row is a real link. A click or Enter follows it, and Ctrl, Cmd or the middle button opens a tab.',
    Demo: Links,
    files: ['examples/Links.tsx'],
  }),
  example({
    id: 'translated',
    title: 'Other languages',
    about: '`messages` replaces any string that is shown or spoken. The direction comes from the page.',
    Demo: Translated,
    files: ['examples/Translated.tsx'],
  }),
  example({
    id: 'recent',
    title: 'Recent searches',
    about:
      'Choices, and text sent with Enter, are kept in `localStorage` and offered again. The cross or Shift+Delete removes one.',
    Demo: Recent,
    files: ['examples/Recent.tsx'],
  }),
];
