import { expect, test } from 'vitest';
import { press } from '../support/act.js';
import { violationsOn } from '../support/axe.js';
import { painted } from '../support/look.js';
import { openExample, setScheme } from './support.js';

/** Each framework's field, and a box that its styles make a flex box. */
const FIELDS = { '#destination': '.input-group', '#origin': '.flex' };

test('each framework styles its own example and nothing else, and both fields choose', async () => {
  const { page } = await openExample('frameworks');
  for (const [id, flexBox] of Object.entries(FIELDS)) {
    const field = await page.$(`#frameworks >>> ${id}`);
    const displays = await field.evaluate((input, flexBox) => {
      const inside = input.closest(flexBox);
      const outside = document.body.appendChild(inside.cloneNode());
      return [inside, outside].map((element) => getComputedStyle(element).display);
    }, flexBox);
    expect(displays, id).toEqual(['flex', 'block']);

    await field.type('vanc');
    await painted(page);
    await press(page, 'ArrowDown');
    for (const scheme of ['light', 'dark']) {
      await setScheme(page, scheme);
      expect(await violationsOn(page, '.bench'), `${id}, ${scheme}`).toEqual([]);
    }
    await press(page, 'Enter');
    expect(await field.evaluate(({ value }) => value)).toBe('Vancouver');
  }
});

test('Bootstrap has the page’s colour scheme, from the switch or from the system', async () => {
  const { page } = await openExample('frameworks');
  const field = await page.$('#frameworks >>> #destination');
  const background = () => field.evaluate((input) => getComputedStyle(input).backgroundColor);
  const [light, dark] = ['rgb(255, 255, 255)', 'rgb(33, 37, 41)'];
  for (const [choice, system, colour] of [
    ['dark', 'light', dark],
    ['auto', 'light', light],
    ['auto', 'dark', dark],
    ['light', 'dark', light],
  ]) {
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: system }]);
    await setScheme(page, choice);
    await expect.poll(background, { message: `${choice} on a ${system} system` }).toBe(colour);
  }
});
