import { describe, expect, test } from 'vitest';
import { answer, expectAxeClean, lastRequestOf, openField, update } from './sources/support.js';
import { press, type } from './support/act.js';
import { isChromium, rowsOf } from './support/browser.js';
import { inputMethod } from './support/devtools.js';
import { caretOf, INPUT, takeLog, textOf } from './support/look.js';

const CITIES = ['Toronto', 'Toulouse', 'Montréal', 'Straßburg', 'İstanbul', 'New York', '서울역'];

async function typing(text, props) {
  const page = await openField({ completeInline: true, suggestions: CITIES, ...props }, 'Queried');
  await type(page, text);
  return page;
}

async function retype(page, text) {
  await press(page, 'Control+a');
  await type(page, text);
}

describe.each([
  ['an input', {}],
  ['a controlled input', { isControlled: true }],
])('inline completion in %s', (_, props) => {
  test('selects the rest of the best name, which typing goes over, and the query stays as typed', async () => {
    const page = await typing('To', props);
    expect(await caretOf(page)).toBe('To|ronto|');
    expect(await rowsOf(page)).toContain('Toulouse');
    expect(await page.$eval(INPUT, (input) => input.getAttribute('aria-autocomplete'))).toBe('both');
    await expectAxeClean(page);

    for (const [key, caret] of Object.entries({ u: 'Tou|louse|', l: 'Toul|ouse|', x: 'Toulx|' })) {
      await type(page, key);
      expect(await caretOf(page)).toBe(caret);
    }
    expect(await takeLog(page)).toEqual(['T', 'To', 'Tou', 'Toul', 'Toulx'].map((query) => `query ${query}`));

    // The last letter replaces itself, so the text does not change.
    await retype(page, 'Toronto');
    expect([await caretOf(page), (await takeLog(page)).at(-1)]).toEqual(['Toronto|', 'query Toronto']);
  });

  test('is accepted by → and End, and removed by Backspace, Delete and Escape', async () => {
    const page = await typing('', props);
    const outcomes = {
      ArrowRight: 'Toronto|',
      End: 'Toronto|',
      Backspace: 'Tor|',
      Delete: 'Tor|',
      Escape: 'Tor|',
    };
    for (const [key, caret] of Object.entries(outcomes)) {
      await retype(page, 'Tor');
      await press(page, key);
      expect([key, await caretOf(page)]).toEqual([key, caret]);
    }
  });

  test('never follows a deletion or typing in the middle', async () => {
    const page = await typing('Toro', props);
    await press(page, 'Backspace', 'Backspace');
    expect(await caretOf(page)).toBe('Tor|');
    await press(page, 'ArrowLeft', 'Backspace', 'o');
    expect(await caretOf(page)).toBe('To|r');
  });

  test('can be undone, back to the empty field, with nothing filled in again', async () => {
    const page = await typing('Tor', props);
    const texts = [await textOf(page)];
    while (texts.at(-1) !== '' && texts.length < 9) {
      await press(page, 'Control+z');
      texts.push(await textOf(page));
    }
    expect(texts[1]).not.toBe('Toronto');
    expect(texts.at(-1)).toBe('');
  });

  test('gives the form the text on show', async () => {
    const page = await typing('Tor', props);
    await press(page, 'Enter');
    expect([await textOf(page), (await takeLog(page)).at(-1)]).toEqual([
      'Toronto',
      'submit via=button&stop=Toronto',
    ]);
  });
});

test('completion looks past accents and case, and gives back the letters as typed when it is removed', async () => {
  const page = await typing('');
  for (const [text, rest] of Object.entries({ montre: 'al', strass: 'burg', ist: 'anbul', 'new ': 'York' })) {
    await retype(page, text);
    expect((await caretOf(page)).split('|').slice(1)).toEqual([rest, '']);
    await press(page, 'Backspace');
    expect(await caretOf(page)).toBe(`${text}|`);
  }
  await retype(page, 'montre');
  await update(page, { requireChoice: true });
  await press(page, 'End', 'Enter');
  expect(await textOf(page)).toBe('Montréal');
  await retype(page, 'york');
  expect([await caretOf(page), await rowsOf(page)]).toEqual(['york|', ['New York']]);
});

test('a parent that upper-cases the value keeps its completion selected', async () => {
  const page = await typing('tor', { isControlled: true, isUpperCased: true });
  expect(await caretOf(page)).toBe('TOR|ONTO|');
  await press(page, 'Escape');
  expect(await caretOf(page)).toBe('TOR|');
});

test('a name longer than maxLength is not filled in', async () => {
  const page = await typing('Tor', { maxLength: 7 });
  expect(await caretOf(page)).toBe('Tor|onto|');
  await retype(page, 'Tou');
  expect(await caretOf(page)).toBe('Tou|');
});

test('a slow source completes the text that it answers, unless the user has deleted or moved since', async () => {
  const page = await openField({ completeInline: true });
  await type(page, 'To');
  await answer(page, ['Tallinn'], 0);
  expect(await caretOf(page)).toBe('To|');
  await answer(page, ['Toronto']);
  expect(await caretOf(page)).toBe('To|ronto|');

  await type(page, 'u');
  expect([await caretOf(page), (await lastRequestOf(page)).query]).toEqual(['Tou|', 'Tou']);
  await press(page, 'Backspace');
  await answer(page, ['Toronto']);
  expect(await caretOf(page)).toBe('To|');

  await press(page, 'r', 'ArrowLeft');
  await answer(page, ['Toronto']);
  expect(await caretOf(page)).toBe('To|r');
});

test('tags complete too, and Enter takes the name', async () => {
  const page = await typing('tor', { component: 'Tags', highlightFirst: true });
  expect(await caretOf(page)).toBe('tor|onto|');
  await press(page, 'Enter');
  expect([await textOf(page), await takeLog(page)]).toEqual(['', expect.arrayContaining(['value Toronto'])]);
});

test.runIf(isChromium)('nothing is filled in while an input method composes', async () => {
  const page = await typing('');
  const method = await inputMethod(page);
  for (const text of ['서', '서울']) {
    await method.compose(text);
    expect([await caretOf(page), await rowsOf(page)]).toEqual([`${text}|`, ['서울역']]);
  }
  await method.commit('서울');
  await method.compose('ㄷ');
  expect(await caretOf(page)).toBe('서울ㄷ|');

  await method.commit('');
  await retype(page, 'Mont');
  await method.compose('r');
  expect(await caretOf(page)).toBe('Montr|');
});
