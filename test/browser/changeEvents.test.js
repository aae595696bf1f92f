import { describe, expect, test } from 'vitest';
import { click, press, search, type } from './support/act.js';
import { openScenario, rowsOf } from './support/browser.js';
import { caretOf, CLEAR, hasFocus, INPUT, row, takeLog, textOf } from './support/look.js';

describe.each([
  ['uncontrolled', false],
  ['controlled', true],
])('%s', (_, isControlled) => {
  test('a choice and a clear each reach the form as one change, made by the browser', async () => {
    const page = await openScenario('forms', 'Form', { isControlled });
    await search(page, 'osl');
    await takeLog(page);
    await page.evaluate(() =>
      document.addEventListener('input', ({ isTrusted }) => window.log.push(`trusted ${isTrusted}`)),
    );

    await click(page, row(1));
    expect(await takeLog(page)).toEqual(['city=Oslo', 'trusted true', 'choose Oslo by click']);
    expect(await caretOf(page)).toBe('Oslo|');

    await click(page, CLEAR);
    expect(await takeLog(page)).toEqual(['city=', 'trusted true']);
    expect(await hasFocus(page)).toBe(true);
  });

  test('Ctrl+Z takes back a clear and then a choice, and the list follows', async () => {
    const page = await openScenario('forms', 'Form', { isControlled });
    await search(page, 'tor');
    await press(page, 'ArrowDown', 'Enter');
    await click(page, CLEAR);
    await takeLog(page);

    await press(page, 'Control+z');
    expect(await textOf(page)).toBe('Torino');
    await press(page, 'Control+z');
    expect(await textOf(page)).toBe('tor');
    expect(await rowsOf(page)).toContain('Toronto');
    await press(page, 'Control+Shift+Z');
    expect(await takeLog(page)).toEqual(['city=Torino', 'city=tor', 'city=Torino']);
  });

  test('Ctrl+Z after typing on from a choice leaves an earlier text, never a mix', async () => {
    const page = await openScenario('forms', 'Form', { isControlled });
    await search(page, 'osl');
    await click(page, row(1));
    await type(page, ' S');
    await press(page, 'Control+z');
    // Browsers differ in how much typing they take back at once.
    expect(['Oslo ', 'Oslo', 'osl']).toContain(await textOf(page));
  });
});

test('clearing an input that lacks the focus gives it the focus, and can be taken back', async () => {
  const page = await openScenario('forms', 'Form', { defaultValue: 'Oslo' });
  await click(page, CLEAR);
  expect(await takeLog(page)).toEqual(['city=']);
  await press(page, 'Control+z');
  expect(await textOf(page)).toBe('Oslo');
});

test('Enter on a row chooses it, and only the next Enter submits', async () => {
  const page = await openScenario('forms', 'Form');
  await search(page, 'osl');
  await takeLog(page);
  await press(page, 'ArrowDown', 'Enter');
  expect(await takeLog(page)).toEqual(['city=Oslo', 'choose Oslo by enter']);
  await press(page, 'Enter');
  expect(await takeLog(page)).toEqual(['submit city=Oslo']);
});

test('a choice that clears the input can be made twice running', async () => {
  const page = await openScenario('forms', 'Form', { clearOnSelect: true, isControlled: true });
  for (const query of ['v', 'v']) {
    await search(page, query);
    await click(page, row(1));
    expect(await takeLog(page)).toEqual(['city=v', 'city=', 'choose Vancouver by click']);
  }
});

test.each([
  ['email', 'ada', 'ada@example.com'],
  ['number', '19', '1984'],
  ['search', 'osl', 'Oslo'],
])('an input of type %s takes a choice and a clear', async (kind, query, name) => {
  const page = await openScenario('forms', 'Form', { type: kind, suggestions: [name], isControlled: true });
  await search(page, query);
  await takeLog(page);
  await press(page, 'ArrowDown', 'Enter');
  await click(page, CLEAR);
  expect(await takeLog(page)).toEqual([`city=${name}`, `choose ${name} by enter`, 'city=']);
});

test('Escape in a search input closes the list and keeps the text', async () => {
  const page = await openScenario('forms', 'Form', { type: 'search' });
  await search(page, 'osl');
  await press(page, 'Escape');
  expect(await rowsOf(page)).toEqual([]);
  expect(await textOf(page)).toBe('osl');
});

test('a choice longer than maxLength reaches the form whole', async () => {
  const page = await openScenario('forms', 'Form', { maxLength: 5 });
  await search(page, 'vanc');
  await click(page, row(1));
  expect(await textOf(page)).toBe('Vancouver');
});

test('the native change event comes once, as the user leaves after a choice', async () => {
  const page = await openScenario('forms', 'Form');
  await page.$eval(INPUT, (input) => input.addEventListener('change', () => window.log.push('change')));
  await search(page, 'osl');
  await click(page, row(1));
  await takeLog(page);
  await press(page, 'Shift+Tab');
  expect(await takeLog(page)).toEqual(['change']);
});
