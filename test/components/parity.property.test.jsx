import { cleanup } from '@testing-library/react';
import fc from 'fast-check';
import { useState } from 'react';
import { SuggestibleInput, SuggestibleTextarea } from 'suggestible-input';
import { expect, test } from 'vitest';
import { pass, stopClock } from '../support/clock.js';
import { formEntries, FRUIT, outside, show } from '../support/page.jsx';
import { check, stepsFrom } from '../support/property.js';

const Ours = (props) => <SuggestibleInput suggestions={FRUIT} {...props} />;

/** What each kind of controlling parent does with the new text. */
const parents = {
  plain: (text, set) => set(text),
  'upper-casing': (text, set) => set(text.toUpperCase()),
  rejecting: (text, set) => text.includes('p') || set(text),
  delaying: (text, set) => setTimeout(set, 20, text),
};

function Page({ Input, parent, events, app, ...props }) {
  const [value, setValue] = useState('a');
  Object.assign(app, { setValue });
  const text = parent
    ? { value, onChange: (event) => void parents[parent](event.target.value, setValue) }
    : { defaultValue: value };
  function log(event) {
    events.push([event.type, event.target.value]);
    if (event.type === 'submit') event.preventDefault();
  }
  return (
    <form onChange={log} onSubmit={log} onFocus={log} onBlur={log}>
      <Input name="q" {...text} {...props} />
      <button value="send" />
    </form>
  );
}

const text = fc.string({
  unit: fc.constantFrom('a', 'p', 'B', 'e', ' ', 'é', '京', '😀', '\n'),
  maxLength: 4,
});
const keys = [
  '{Backspace}',
  '{Delete}',
  '{ArrowLeft}',
  '{ArrowRight}',
  '{Home}',
  '{End}',
  '{Enter}',
  '{Tab}',
];
const props = fc.record(
  {
    disabled: fc.boolean(),
    readOnly: fc.boolean(),
    required: fc.boolean(),
    maxLength: fc.nat(5),
    name: fc.constantFrom('q', 'r'),
    type: fc.constantFrom('text', 'search', 'password', 'email'),
  },
  { requiredKeys: [] },
);
const script = stepsFrom(
  {
    press: [8, fc.constantFrom(...'apbe ', ...keys, '{Control>}a{/Control}', '{Escape}')],
    paste: [2, text],
    select: [2, fc.tuple(fc.nat(4), fc.nat(4))],
    click: [3],
    reset: [1],
    write: [1, text],
    setValue: [1, text],
    rerender: [1, props],
    wait: [2],
  },
  16,
);

/** Plays a script, and returns what could be seen after each step. */
async function play(Input, parent, steps) {
  const [events, app, seen] = [[], {}, []];
  const page = (more) => <Page {...{ Input, parent, events, app }} {...more} />;
  const { user, rerender } = show(page());
  const input = document.querySelector('input, textarea');
  const actions = {
    press: (key) => user.keyboard(key),
    paste: (pasted) => user.paste(pasted),
    select: ([start, end]) => input.type === 'email' || input.setSelectionRange(start, end),
    click: () => user.click(input),
    reset: () => outside(() => input.form.reset()),
    // A controlled text is the parent's: React takes back a direct write at its next render.
    write: (written) => parent || outside(() => (input.value = written)),
    setValue: (value) => outside(() => app.setValue(value)),
    rerender: (more) => rerender(page(more)),
    wait: () => pass(20),
  };
  for (const [name, argument] of [['click'], ...steps]) {
    await actions[name](argument);
    const { value, selectionStart, selectionEnd, validationMessage } = input;
    const form = { entries: formEntries(), validationMessage, events: events.splice(0) };
    seen.push({ name, value, selectionStart, selectionEnd, ...form });
  }
  await pass(20);
  return seen;
}

test.each([undefined, ...Object.keys(parents)])(
  'while nothing is chosen, the text, caret, events and form data are those of <input> (parent: %s)',
  async (parent) => {
    stopClock();
    const playAlone = (Input, steps) => play(Input, parent, steps).finally(cleanup);
    await check(
      fc.asyncProperty(script, async (steps) => {
        expect(await playAlone(Ours, steps)).toEqual(await playAlone('input', steps));
      }),
      8,
    );
  },
  0,
);

/** Its lists open, but have no row that Enter or Tab could choose. */
const unchoosable = { suggestions: FRUIT, isDisabled: () => true, allowSpaces: true };
const OurTextarea = (props) => (
  <SuggestibleTextarea triggers={{ a: unchoosable, p: unchoosable }} {...props} />
);

test.each([undefined, ...Object.keys(parents)])(
  'and in the textarea they are those of <textarea> (parent: %s)',
  async (parent) => {
    stopClock();
    const isAlike = async (steps) =>
      void expect(await play(OurTextarea, parent, steps).finally(cleanup)).toEqual(
        await play('textarea', parent, steps).finally(cleanup),
      );
    await check(fc.asyncProperty(script, isAlike), 8);
  },
  0,
);
