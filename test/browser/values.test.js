// Values and texts that only a browser's own selection, undo, autofill and layout can lose.
import { expect, test } from 'vitest';
import { addStyles, click, paste, press, type } from './support/act.js';
import { violationsOn } from './support/axe.js';
import { isChromium, isWebKit, openScenario } from './support/browser.js';
import { BOOTSTRAP } from './support/frameworks.js';
import { INPUT, painted, row, styleOf, takeLog, textOf } from './support/look.js';
import { openField } from './sources/support.js';

const shownAndHeld = async (page) => [await textOf(page), await textOf(page, 'select')];

test.each([
  [['Backspace', 'Control+z', 'Tab']],
  [['x', 'Backspace', 'Escape']],
  [['ArrowUp', 'ArrowUp', 'Enter', 'Control+z', 'Tab']],
])('%j leaves the second of two namesakes chosen', async (keys) => {
  const page = await openScenario('select', 'Towns', { defaultValue: 3 });
  await click(page, INPUT);
  await press(page, ...keys);
  expect(await shownAndHeld(page)).toEqual(['Springfield', '3']);
});

test.each([{}, { type: 'email' }, { inline: true }])(
  'with %j, typing never adds to the name',
  async (props) => {
    const page = await openScenario('select', 'Towns', props);
    await click(page, INPUT);
    await click(page, row(3));
    await page.keyboard.type('tr');
    expect(await textOf(page)).toBe('tr');

    await press(page, 'Escape');
    const { x, y, height } = await page.$eval(INPUT, (input) => input.getBoundingClientRect().toJSON());
    for (const keys of [['Shift+Tab'], ['Escape'], []]) {
      // On the name itself, which is selected already.
      await page.mouse.click(
        Math.round(x + 30 + keys.length * 10 + (keys[0]?.length ?? 0)),
        Math.round(y + height / 2),
      );
      if (props.inline && keys[0] === 'Escape') break;
      await press(page, ...keys);
    }
    await page.keyboard.type('bo');
    expect(await textOf(page)).toBe('bo');
  },
);

test.each([{}, { isControlled: true }])(
  'with %j, undo gives the typed text after the app has set another',
  async (props) => {
    const page = await openScenario('values', 'Coded', props);
    await type(page, 'heathrow');
    await press(page, 'Enter');
    expect(await textOf(page)).toBe('London (LHR)');
    // WebKit's adapter follows even a prevented key with the menu's command, which would undo twice.
    if (isWebKit) await page.evaluate(() => document.execCommand('undo'));
    else await press(page, 'Control+z');
    expect(await textOf(page)).toBe('heathrow');
  },
);

// WebKit's driver undoes by a command, which sends no `beforeinput`.
test.skipIf(isWebKit)('undo in another field leaves a select’s name and value together', async () => {
  const page = await openScenario('values', 'Address');
  for (const position of [1, 2]) {
    await click(page, INPUT);
    await click(page, row(position));
  }
  await type(page, 'a', '#name');
  for (let times = 0; times < 3; times++) {
    await press(page, 'Control+z');
    expect(await shownAndHeld(page)).toEqual(['United States', 'US']);
  }
});

test.runIf(isChromium)('address autofill chooses a country by its code', async () => {
  const page = await openScenario('values', 'Address');
  const devtools = await page.createCDPSession();
  const address = { NAME_FULL: 'Ada Lovelace', ADDRESS_HOME_CITY: 'Troy', ADDRESS_HOME_COUNTRY: 'US' };
  const fieldId = await (await page.$('#name')).backendNodeId();
  const fields = Object.entries(address).map(([name, value]) => ({ name, value }));
  await click(page, '#name');
  await devtools.send('Autofill.trigger', { fieldId, address: { fields } });
  await expect.poll(() => shownAndHeld(page)).toEqual(['United States', 'US']);
});

test('a bare select keeps the round corners of the last in an input group', async () => {
  const page = await openScenario('values', 'Grouped');
  await addStyles(page, BOOTSTRAP);
  expect(await styleOf(page, INPUT, 'borderTopRightRadius')).toBe('6px');
});

test('MUI’s label lifts for a value that the app sets, and drops for none', async () => {
  const page = await openScenario('values', 'Material');
  for (const [code, isLifted] of [
    ['NO', 'true'],
    [null, 'false'],
  ]) {
    await page.evaluate((code) => window.setCountry(code), code);
    await expect.poll(() => page.$eval('label', (label) => label.dataset.shrink)).toBe(isLifted);
  }
});

test('text outlasts a sibling that suspends', async () => {
  const page = await openScenario('values', 'Suspending');
  await type(page, 'lon');
  await page.evaluate(() => window.suspend());
  await page.waitForSelector('#fallback');
  await painted(page);
  await page.evaluate(() => window.resume());
  await page.waitForFunction(() => !document.querySelector('#fallback'));
  await painted(page);
  expect(await textOf(page)).toBe('lon');
});

test('a button is clicked though the tag that leaving adds would move it', async () => {
  const page = await openScenario('tags', 'Tags', {
    allowNew: true,
    addOnBlur: true,
    defaultValue: ['Oslo'],
  });
  await page.$eval('form', (form) => form.append(form.querySelector('p')));
  const name = 'A name that needs a line';
  await type(page, name);
  await press(page, 'Escape');
  await click(page, '#send', { delay: 100 });
  expect(await takeLog(page)).toEqual([
    `tags Oslo,${name}`,
    `submit city=Oslo&city=${name.replaceAll(' ', '+')}`,
  ]);
});

test.each(['light', 'dark'])(
  'axe finds no fault in pending and refused tags, in the %s scheme',
  async (scheme) => {
    const page = await openField({ component: 'Tags', separators: ',' });
    await addStyles(page, `html { color-scheme: ${scheme}; background: Canvas }`);
    await paste(page, 'Oslo\nLima');
    await page.evaluate(() => window.requests.forEach(({ fail }) => fail(new Error('down'))));
    await type(page, 'Rome,');
    expect(await page.$$('[data-refused], [data-pending]')).toHaveLength(3);
    expect(await violationsOn(page, '.suggestible-input')).toEqual([]);
  },
);

test('the next address, typed at once, is not joined to one that has come back refused', async () => {
  const page = await openScenario('tags', 'Tags', { allowNew: true, type: 'email' });
  // However slow the machine, no time passes for the field.
  await page.evaluate(
    () =>
      void (performance.now = (
        (now) => () =>
          now
      )(performance.now())),
  );
  await type(page, 'joe');
  await press(page, 'Enter');
  await page.keyboard.type('sue@example.org');
  await press(page, 'Enter');
  const refused = await page.$$eval('[data-refused]', (tags) => tags.map((tag) => tag.textContent));
  expect([await takeLog(page), refused]).toEqual([['tags sue@example.org'], ['joe']]);
});

test('a select’s reason for a refusal does not show from under its open list', async () => {
  const page = await openField({ component: 'Select', suggestions: ['Oslo'] });
  await page.evaluate(() => window.update({ onCreate: () => null }));
  await type(page, 'qq');
  await press(page, 'Enter');
  const visibility = () => styleOf(page, '.suggestible-input-reason', 'visibility');
  expect(await visibility()).toBe('visible');
  await press(page, 'ArrowDown');
  expect(await visibility()).toBe('hidden');
  expect(await page.$eval('.suggestible-input-header', (top) => top.textContent)).toBe(
    'Could not be created.',
  );
});
