import type { KeyboardEvent } from 'react';
import { attempt } from '../../attempt.js';
import type { Combobox } from '../../combobox/index.js';
import type { RenderInputProps } from '../../popup/index.js';
import { handleKey } from './handleKey.js';
import type { RenderTextareaProps, SuggestibleTextareaProps } from './props.js';

/** A textarea may not be a combobox, so it has these only if the app gives them. */
const INPUT_ONLY = ['type', 'role', 'aria-expanded', 'autoComplete'];

/** The `<textarea>`, or the user's own, from the props that an input would get. */
export function drawTextarea(
  given: RenderInputProps,
  own: SuggestibleTextareaProps,
  { controller }: Combobox,
) {
  const kept = Object.entries(given).filter(
    ([name]) => !INPUT_ONLY.includes(name) || Reflect.get(own, name) !== undefined,
  );
  const props = Object.fromEntries(kept) as RenderTextareaProps;
  const asCombobox = props.onKeyDown!;

  props.onKeyDown = (event: KeyboardEvent<HTMLTextAreaElement>) => {
    handleKey(event, controller, () => asCombobox(event));
    attempt(() => own.onKeyDown?.(event));
  };
  return own.renderInput ? own.renderInput(props) : <textarea {...props} />;
}
