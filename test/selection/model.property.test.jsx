import { cleanup, fireEvent } from '@testing-library/react';
import fc from 'fast-check';
import { test } from 'vitest';
import { Modelled } from '../browser/pages/model.jsx';
import { play } from '../support/model/play.js';
import { FIELDS, scriptsFor } from '../support/model/scripts.js';
import { input, outside, show } from '../support/page.jsx';
import { check } from '../support/property.js';

function createDriver(user) {
  // jsdom has no undo, so this keeps the text from before each step.
  const texts = [];
  const undoable =
    (action) =>
    async (...given) => {
      const text = input().value;
      await action(...given);
      if (input().value !== text) texts.push(text);
    };
  return {
    observe: () => window.model.observe(),
    end: (how, isNewest) => outside(() => window.model.end(how, isNewest)),
    type: undoable((text) => user.keyboard(text)),
    press: undoable((key) => user.keyboard(`{${key}}`)),
    paste: undoable((text) => user.paste(text)),
    click: undoable(async (selector, index) => {
      const element = document.querySelectorAll(selector)[index];
      if (element) await user.click(element);
    }),
    async undo() {
      const value = texts.pop();
      if (value === undefined) return;
      fireEvent.input(input(), { inputType: 'historyUndo', target: { value } });
      // This tells user-event to drop its own copy of the text.
      await outside(() => (input().value += ''));
      input().setSelectionRange(input().value.length, input().value.length);
    },
  };
}

test.each(FIELDS)(
  'whatever is done to the %s, with whatever props, no value is lost or swapped',
  (field) => {
    const run = (script) =>
      play(createDriver(show(<Modelled {...script.props} />).user), script).finally(cleanup);
    return check(fc.asyncProperty(scriptsFor(field), run), 40);
  },
  600_000,
);
