import { CustomRendering } from '../examples/CustomRendering';
import { Palette } from '../examples/Palette';
import { Produce } from '../examples/Produce';
import { Recent } from '../examples/Recent';
import { Languages } from '../page/Languages';
import { example } from './entry';

export const content = [
  example({
    id: 'objects',
    title: 'Objects and sections',
    about:
      'An object needs a `name` and may have a `class`. Its other fields are yours: they can give it a section or keywords, or disable it, and they reach `onChoose` with their types.',
    Demo: Produce,
    files: ['examples/Produce.tsx', 'data/produce.ts', 'examples/Produce.css'],
    switches: { showKeywords: true },
  }),
  example({
    id: 'custom',
    title: 'Custom rendering',
    about: 'Your own rows, input, header, footer and empty state, styled with CSS Modules.',
    Demo: CustomRendering,
    files: ['examples/CustomRendering.tsx', 'examples/CustomRendering.module.css', 'data/airports.ts'],
  }),
  example({
    id: 'palette',
    title: 'Command palette',
    about:
      '`inline` keeps the list on show, in the flow of the page. Without it, `defaultOpen` lets an input that appears on demand bring its list. With `getHref` a row is a real link, which Ctrl, Cmd or the middle button opens in a tab.',
    Demo: Palette,
    files: ['examples/Palette.tsx'],
    switches: { inline: true },
  }),
  example({
    id: 'recent',
    title: 'Recent searches',
    about:
      'Choices, and text sent with Enter, are kept in `localStorage` and offered again. The cross or Shift+Delete removes one. `messages` rewords their title, as it can any string that is shown or spoken.',
    Demo: Recent,
    files: ['examples/Recent.tsx'],
  }),
  example({
    id: 'languages',
    title: 'Languages',
    about:
      '`<SuggestibleLocale>` translates all that the fields inside it show and speak, and the direction comes from the page. Russian and some others also read a query typed in the wrong keyboard layout or in Latin letters. The language that you choose reaches every example here.',
    Demo: Languages,
    files: ['examples/Countries.tsx', 'data/countryCodes.ts'],
  }),
];
