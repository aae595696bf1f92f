import { SuggestibleTextarea } from 'suggestible-input';
import { outside, show } from '../../support/page.jsx';

export const PEOPLE = Object.freeze([
  { name: 'Ada Lovelace', handle: 'ada' },
  { name: 'Alan Turing', handle: 'a.turing' },
  { name: 'Grace Hopper', handle: 'grace' },
]);

export const people = {
  suggestions: PEOPLE,
  getKeywords: ({ handle }) => handle,
  getText: ({ handle }) => `@${handle}`,
};

export const TRIGGERS = {
  '@': people,
  '#': { suggestions: ['bug', 'docs'] },
  ':': { suggestions: ['smile'] },
};

export const box = () => document.querySelector('textarea');

export const highlighted = () =>
  document.getElementById(box().getAttribute('aria-activedescendant'))?.textContent;

/** The text with `|` at the caret. */
export function written() {
  const { value, selectionEnd } = box();
  return `${value.slice(0, selectionEnd)}|${value.slice(selectionEnd)}`;
}

export const putCaret = (at) =>
  outside(() => {
    box().setSelectionRange(at, at);
    document.dispatchEvent(new Event('selectionchange'));
  });

/** Renders a textarea that holds `text`, with the caret at its `|`, and presses these keys. */
export async function write(keys, { text = '|', ...props } = {}, Component = SuggestibleTextarea) {
  const defaultValue = text.replace('|', '') || undefined;
  const view = show(<Component aria-label="Comment" triggers={TRIGGERS} {...{ defaultValue }} {...props} />);
  await view.user.click(box());
  await putCaret(text.indexOf('|'));
  if (keys) await view.user.keyboard(keys);
  return view;
}
