import { cleanup } from '@testing-library/react';
import fc from 'fast-check';
import { SuggestibleInput, SuggestibleTags } from 'suggestible-input';
import { expect, test } from 'vitest';
import { pass, stopClock } from '../../support/clock.js';
import { button, formEntries, input, setup } from '../../support/page.jsx';
import { check } from '../../support/property.js';
import { refused, tags } from '../../support/tags.jsx';

const RECORDS = ['ab', 'AB', 'abc', 'b', 'b', 'ba, c', 'cab'].map((name, id) => ({ name, id }));
const LONGEST_WAIT = 10_000;

const later = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** A source of each kind. Whether a query fails is fixed, and how long each call takes is not. */
function createSource(kind, failing, delays) {
  let calls = 0;
  async function find(query) {
    await later(delays[calls++ % delays.length]);
    if (failing.includes(query)) throw new Error('down');
    return RECORDS.filter(({ name }) => name.toLowerCase().includes(query.trim().toLowerCase()));
  }
  return {
    whole: find,
    async paged(query, { cursor = 0 }) {
      const found = await find(query);
      return { items: found.slice(cursor, cursor + 4), next: cursor + 4 < found.length ? cursor + 4 : null };
    },
    async *streamed(query) {
      for (const record of await find(query))
        yield await later(delays[calls++ % delays.length]).then(() => [record]);
    },
  }[kind];
}

const ENDINGS = {
  enter: (user) => user.keyboard('{Enter}'),
  tab: (user) => user.tab(),
  click: (user) => user.click(document.body),
  send: (user) => user.click(button('Send')),
  separator: (user) => user.keyboard(';'),
  paste: (user) => user.paste('\nba, c\ncab\nnew'),
};

const text = fc.constantFrom('a', 'ab', 'Ab', 'abc', 'b', 'B', 'ca', 'zz');
const scripts = fc.record({
  text,
  kind: fc.constantFrom('whole', 'paged', 'streamed'),
  failing: fc.array(text, { maxLength: 2 }),
  delays: fc.array(fc.nat(500), { minLength: 1, maxLength: 6 }),
  pause: fc.nat(600),
  shared: fc.record({ highlightFirst: fc.boolean(), chooseOnBlur: fc.boolean(), debounce: fc.nat(200) }),
});

/** Types, waits so long, ends the text, and returns all that came of it. */
async function play(Component, props, { text, kind, failing, delays, shared }, ending, pause) {
  const calls = [];
  const { user, submits } = setup(
    {
      ...shared,
      ...props,
      name: 'q',
      suggestions: createSource(kind, failing, delays),
      onChoose: ({ id }, { method, query }) => calls.push([id, method, query]),
      ...(Component === SuggestibleTags && { onValueChange: (all) => calls.push(all) }),
    },
    Component,
  );
  await user.type(input(), text);
  await pass(pause);
  await ENDINGS[ending](user);
  // React renders when `act` ends, so what an answer sets off needs a turn of its own.
  for (let turn = 0; turn < 3; turn++) await pass(LONGEST_WAIT);
  const outcome = {
    text: input().value,
    tags: tags(),
    refused: refused(),
    value: formEntries(),
    calls,
    submits,
  };
  cleanup();
  return outcome;
}

test('with requireChoice, ending the text early comes to the same as waiting for the answer', async () => {
  stopClock();
  const endings = fc.constantFrom('enter', 'tab', 'click', 'send');
  await check(
    fc.asyncProperty(scripts, endings, async (script, ending) => {
      const run = (pause) => play(SuggestibleInput, { requireChoice: true }, script, ending, pause);
      const early = await run(script.pause);
      expect(early).toEqual(await run(LONGEST_WAIT));
      if (script.failing.includes(script.text))
        expect(early).toMatchObject({ text: script.text, submits: [] });
    }),
    50,
  );
});

test('in tags, ending the text early comes to the same as waiting for the answer', async () => {
  stopClock();
  const options = fc.record({
    allowNew: fc.boolean(),
    addOnBlur: fc.boolean(),
    separators: fc.constant(';'),
  });
  await check(
    fc.asyncProperty(
      scripts,
      options,
      fc.constantFrom(...Object.keys(ENDINGS)),
      async (script, props, ending) => {
        const run = (pause) => play(SuggestibleTags, props, script, ending, pause);
        const [early, patient] = [await run(script.pause), await run(LONGEST_WAIT)];
        if (!script.failing.includes(script.text)) return void expect(early).toEqual(patient);
        // Someone who has seen the failure may take the row that adds the text. Otherwise it stays on show.
        expect([early.text.split(/[,;]/)[0], ...early.tags, ...early.refused]).toContain(script.text);
      },
    ),
    50,
  );
});
