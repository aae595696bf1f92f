import { Behaviour } from '../examples/Behaviour';
import { Callbacks } from '../examples/Callbacks';
import { Completion } from '../examples/Completion';
import { Controlled } from '../examples/Controlled';
import { Inline } from '../examples/Inline';
import { OnDemand } from '../examples/OnDemand';
import { OtherText } from '../examples/OtherText';
import { Overlay } from '../examples/Overlay';
import { RequiredChoice } from '../examples/RequiredChoice';
import { StateReducer } from '../examples/StateReducer';
import { example } from './entry';

export const behaviour = [
  example({
    id: 'behaviour',
    title: 'Switches',
    about:
      'When the list opens, what the arrows do, and what follows a choice. Each switch starts at its default.',
    Demo: Behaviour,
    files: ['examples/Behaviour.tsx'],
    switches: {
      minQueryLength: [1, 0, 3],
      highlightFirst: false,
      previewHighlighted: false,
      chooseOnBlur: false,
      closeOnSelect: true,
      blurOnSelect: false,
      clearOnSelect: false,
      clearOnEscape: false,
      clearable: true,
      showToggle: false,
      typos: true,
    },
  }),
  example({
    id: 'callbacks',
    title: 'Callbacks',
    about:
      '`onQueryChange` hears typing and `onChoose` hears choices. Here `shouldSuggest` keeps the list shut until the text has a letter.',
    Demo: Callbacks,
    files: ['examples/Callbacks.tsx'],
  }),
  example({
    id: 'completion',
    title: 'Inline completion',
    about:
      '`completeInline` fills in the rest of the best name and selects it. Type over it, accept it with → or End, or remove it with Backspace.',
    Demo: Completion,
    files: ['examples/Completion.tsx'],
  }),
  example({
    id: 'on-demand',
    title: 'Start open',
    about: 'With `defaultOpen`, an input that appears on demand brings its list with it.',
    Demo: OnDemand,
    files: ['examples/OnDemand.tsx'],
  }),
  example({
    id: 'form',
    title: 'Require a choice',
    about:
      'With `requireChoice` a form cannot submit text that names no suggestion, and leaving such text restores the last choice. `showToggle` adds a button that lists all.',
    Demo: RequiredChoice,
    files: ['examples/RequiredChoice.tsx'],
  }),
  example({
    id: 'inline',
    title: 'Inline',
    about:
      '`inline` keeps the list on show, in the flow of the page: for command palettes, dialogs and phones.',
    Demo: Inline,
    files: ['examples/Inline.tsx'],
  }),
  example({
    id: 'overlay',
    title: 'Overlay',
    about:
      'By default a click outside closes the list and still reaches the page. `block` takes that click, and `dim` also darkens the page.',
    Demo: Overlay,
    files: ['examples/Overlay.tsx'],
    switches: { overlay: ['dim', 'block', 'transparent'], placement: ['bottom', 'top'] },
  }),
  example({
    id: 'other-text',
    title: 'Text after a choice',
    about:
      '`onChoose` runs after `onChange`, so a controlled input can show any text for a choice. Here `getName` builds the names too.',
    Demo: OtherText,
    files: ['examples/OtherText.tsx', 'data/airports.ts'],
  }),
  example({
    id: 'controlled',
    title: 'Controlled state',
    about:
      'Hold `open` and `highlightedIndex` in your own state. `onOpenChange` says why the list should open or close.',
    Demo: Controlled,
    files: ['examples/Controlled.tsx'],
  }),
  example({
    id: 'reducer',
    title: 'State reducer',
    about:
      '`stateReducer` has the last word on every change. This one stops the arrows at the ends of the list, where they would return to the text.',
    Demo: StateReducer,
    files: ['examples/StateReducer.tsx'],
  }),
];
