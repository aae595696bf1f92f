import { describe, expect, test } from 'vitest';
import { click, paste, press, type } from '../support/act.js';
import { rowsOf, variants } from '../support/browser.js';
import { hasFocus, INPUT, isOpen, painted, takeLog, textOf } from '../support/look.js';
import { answer, fail, lastRequestOf, openField, requestsOf } from './support.js';

const CODES = [
  { id: 12, name: 'AB-12' },
  { id: 123, name: 'AB-123' },
];

const ENDINGS = {
  Enter: (page) => press(page, 'Enter'),
  Tab: (page) => press(page, 'Tab'),
  'a click on the submit button': (page) => click(page, '#send'),
};

const FIELDS = {
  'an input': { requireChoice: true },
  'a controlled input': { requireChoice: true, isControlled: true },
  'a select': { component: 'Select', hasIds: true },
};

/** Types as a scanner does: the debounce never runs out, so only the ending can ask for the whole text. */
async function scan(text, props) {
  const page = await openField({ debounce: 60_000, ...props });
  await type(page, text);
  return page;
}

const outcomeOf = async (page) => [await textOf(page), ...(await takeLog(page))];

describe('a code that is typed and ended before the source has answered', () => {
  const SUBMISSION = 'submit via=button&stop=AB-12';
  const OF_AN_INPUT = {
    Enter: ['choose AB-12 by enter', SUBMISSION],
    Tab: ['choose AB-12 by blur'],
    'a click on the submit button': ['choose AB-12 by blur', SUBMISSION],
  };
  const OF_A_SELECT = {
    Enter: ['value 12'],
    Tab: ['value 12'],
    'a click on the submit button': ['value 12', 'submit via=button&stop=12'],
  };
  const cases = variants(Object.keys(FIELDS)).flatMap((field) =>
    Object.entries(field === 'a select' ? OF_A_SELECT : OF_AN_INPUT).map((ending) => [field, ...ending]),
  );

  test.each(cases)('in %s, by %s, ends as it would have after the answer', async (field, ending, log) => {
    const page = await scan('ab-12', FIELDS[field]);
    await ENDINGS[ending](page);
    expect(await outcomeOf(page)).toEqual(['ab-12']);
    expect(await lastRequestOf(page)).toMatchObject({ query: 'ab-12', isAborted: false });
    await answer(page, CODES);
    expect(await outcomeOf(page)).toEqual(['AB-12', ...log]);
    expect([await hasFocus(page), await isOpen(page)]).toEqual([ending === 'Enter', false]);

    const quick = await openField({ ...FIELDS[field], suggestions: CODES });
    await type(quick, 'ab-12');
    await ENDINGS[ending](quick);
    expect(await outcomeOf(quick)).toEqual(['AB-12', ...log]);
  });

  test('is found in a later batch of a stream that leaving has not ended', async () => {
    const page = await scan('ab-12', { requireChoice: true, source: 'stream' });
    await press(page, 'Tab');
    for (const batch of [[CODES[1]], [CODES[0]], null]) await answer(page, batch);
    expect(await outcomeOf(page)).toEqual(['AB-12', 'choose AB-12 by blur']);
    expect(await hasFocus(page, '#after')).toBe(true);
  });

  test('submits nothing if it is unknown, if more is typed, or if the source fails, and stays', async () => {
    const page = await scan('ab-1', { requireChoice: true });
    await press(page, 'Enter');
    await answer(page, CODES);
    expect(await outcomeOf(page)).toEqual(['ab-1']);
    expect(await page.$eval(INPUT, (input) => input.validationMessage)).toBe(
      'Choose one of the suggestions.',
    );

    await type(page, '2');
    await press(page, 'Enter', '3');
    await answer(page, CODES);
    expect(await outcomeOf(page)).toEqual(['ab-123']);

    await click(page, '#send');
    await fail(page);
    expect(await outcomeOf(page)).toEqual(['ab-123', 'error down']);
  });

  test('is submitted at once by a free-text input', async () => {
    const page = await scan('ab-12');
    await press(page, 'Enter');
    expect(await takeLog(page)).toEqual(['submit via=button&stop=ab-12']);
  });
});

describe('tags over a slow source', () => {
  test('turn an early Enter into one tag and no submission, with no “Add” row before the answer', async () => {
    const page = await scan('urgent', { component: 'Tags', allowNew: true, highlightFirst: true });
    expect(await rowsOf(page)).toEqual([]);
    await press(page, 'Enter');
    expect(await takeLog(page)).toEqual([]);
    await answer(page, []);
    expect(await outcomeOf(page)).toEqual(['', 'value urgent']);
  });

  test('submit the tag that addOnBlur makes of the text, when the button is clicked early', async () => {
    const page = await scan('ab-12', { component: 'Tags', addOnBlur: true, hasIds: true });
    await click(page, '#send');
    await answer(page, CODES);
    expect(await outcomeOf(page)).toEqual(['', 'value 12', 'submit via=button&stop=12']);
  });

  test('lose nothing that is typed on after an early separator', async () => {
    const page = await scan('ab-12,ab-123,ab', { component: 'Tags', separators: ',', hasIds: true });
    for (let at = 0; at < (await requestsOf(page)).length; at++) await answer(page, CODES, at);
    expect([await textOf(page), (await takeLog(page)).at(-1)]).toEqual(['ab', 'value 12,123']);
  });

  test('look pasted names up a few at a time, keep their order, and leave the rest as text', async () => {
    const known = ['Oslo', 'Lima', 'Kyoto', 'Quito', 'Bern', 'Riga', 'Doha', 'Suva'];
    const page = await openField({ component: 'Tags' });
    await paste(page, [...known, 'Hobbiton'].join('\n').toLowerCase());
    const atOnce = (await requestsOf(page)).length;
    expect(atOnce).toBeGreaterThan(1);
    expect(atOnce).toBeLessThan(7);

    // The latest request is always answered first.
    await page.evaluate(async (known) => {
      for (let request; (request = window.requests.pop()); await new Promise((go) => setTimeout(go))) {
        request.give(known.filter((name) => name.toLowerCase() === request.query));
      }
    }, known);
    await painted(page);
    expect(await outcomeOf(page)).toEqual(['hobbiton', `value ${known}`]);
  });
});
