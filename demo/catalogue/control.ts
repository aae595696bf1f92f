import { Controlled } from '../examples/Controlled';
import { ControlledTags } from '../examples/ControlledTags';
import { WindowedCities } from '../page/WindowedCities';
import { example } from './entry';

export const control = [
  example({
    id: 'controlled',
    title: 'Controlled state',
    about:
      'Hold the text, `open` and `highlightedIndex` in your own state. `onChoose` runs after `onChange`, so it can set any text. `stateReducer` has the last word on every change: this one stops the arrows at the ends of the list.',
    Demo: Controlled,
    files: ['examples/Controlled.tsx', 'data/airports.ts'],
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
    id: 'windowed',
    title: 'Headless hook',
    about:
      '`useSuggestibleInput` is the behaviour with no markup. Here it drives 100,000 rows, windowed by TanStack Virtual, with the same keys and ARIA.',
    Demo: WindowedCities,
    files: ['examples/Windowed.tsx', 'examples/WindowedList.tsx', 'examples/Windowed.module.css'],
  }),
];
