import { Behaviour } from '../examples/Behaviour';
import { RequiredChoice } from '../examples/RequiredChoice';
import { example } from './entry';

export const behaviour = [
  example({
    id: 'behaviour',
    title: 'Switches and callbacks',
    about:
      'When the list opens, what the arrows do, what follows a choice, and whether a click outside reaches the page. Each switch starts at its default. Here `shouldSuggest` keeps the list shut until the text has a letter.',
    Demo: Behaviour,
    files: ['examples/Behaviour.tsx'],
    switches: {
      minQueryLength: [1, 0, 3],
      shouldSuggest: false,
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
      placement: ['bottom', 'top'],
      overlay: ['transparent', 'block', 'dim'],
    },
  }),
  example({
    id: 'completion',
    title: 'Complete and require',
    about:
      '`completeInline` fills in the rest of the best name: type over it, accept it with → or remove it with Backspace. With `requireChoice`, Enter or leaving gives the name its own spelling, and a form cannot submit text that names no suggestion.',
    Demo: RequiredChoice,
    files: ['examples/RequiredChoice.tsx', 'examples/onSubmitData.ts'],
    switches: { completeInline: true },
  }),
];
